"""Keeping a job's progress steady."""

from euramis_desk.monitor import Monitor, Relay


class OneStage(Relay):
    """For a reader and `Memory.add`, which report by turns though only the reader knows how far they are."""

    def __init__(self, monitor: Monitor, stage: str) -> None:
        super().__init__(monitor)
        self._stage = stage
        self._done: float | None = None

    def progress(self, stage: str, done: float | None = None) -> None:
        self._done = self._done if done is None else done
        super().progress(self._stage, self._done)
