"""What both state machines share, under pytest and in the long runs."""

import sys
from collections import Counter
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import ClassVar

import pytest
from hypothesis import HealthCheck, Phase, seed, settings
from hypothesis.stateful import RuleBasedStateMachine, invariant, run_state_machine_as_test

from euramis_desk.folders import HOME_VARIABLE


class Machine(RuleBasedStateMachine):
    """Each example has a folder and settings of its own."""

    is_thorough = False  # whether to run the slow rules too, such as those that start a process
    done: ClassVar[Counter] = Counter()  # examples, steps, and the edits that each command has made

    def __init__(self):
        super().__init__()
        self._temporary = TemporaryDirectory(ignore_cleanup_errors=True)
        self.folder, self.patch, self._faults = Path(self._temporary.name), pytest.MonkeyPatch(), []
        self.patch.setenv(HOME_VARIABLE, str(self.folder / "home"))
        self.patch.setenv("XDG_DATA_HOME", str(self.folder / "share"))
        self.patch.setattr(sys, "excepthook", lambda _kind, error, _trace: self._faults.append(error))
        self.done["examples"] += 1

    def teardown(self):
        self.patch.undo()
        self._temporary.cleanup()

    def raise_faults(self):
        """Qt hands an exception in a slot, such as the gate's refusal, to `sys.excepthook`."""
        if self._faults:
            raise self._faults[0]

    @invariant()
    def count_the_step(self):
        self.done["steps"] += 1


def run(machine, number, examples, steps, *, shrink=False):
    """Run the examples that follow from the seed `number`. Shrinking a failure takes minutes."""
    options = settings(
        max_examples=examples,
        stateful_step_count=steps,
        phases=[Phase.generate, *[Phase.shrink] * shrink],
        database=None,
        deadline=None,
        report_multiple_bugs=False,
        suppress_health_check=list(HealthCheck),
    )
    run_state_machine_as_test(seed(number)(lambda: machine()), settings=options)
