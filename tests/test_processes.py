import multiprocessing
import os
import time

import numpy as np
import pytest

from euramis_desk.errors import Cancelled, DeskError, InputError
from euramis_desk.monitor import SILENT, Monitor
from euramis_desk.processes import in_process


class Listener(Monitor):
    def __init__(self):
        self.heard = set()

    def progress(self, stage, done=None):
        self.heard.add((stage, done))
        if stage == "Sleeping":
            raise Cancelled

    def warn(self, message):
        self.heard.add(message)


def reverse(words, table, monitor):
    monitor.progress("Reversing", 0.5)
    monitor.warn("Mind the order")
    return os.getpid(), words[::-1], table.T


def refuse(monitor):
    raise InputError("a.tmx", "is empty", 3)


def sleep(monitor):
    monitor.progress("Sleeping")
    time.sleep(600)


def die(monitor):
    os._exit(1)


def test_large_values_progress_and_warnings_cross_over():
    words, table, listener = (
        [f"word {n}" for n in range(50_000)],
        np.arange(60_000).reshape(3, -1),
        Listener(),
    )
    pid, turned, transposed = in_process(reverse, words, table, monitor=listener)
    assert pid != os.getpid()
    assert turned == words[::-1]
    assert (transposed == table.T).all()
    assert {("Reversing", 0.5), "Mind the order"} <= listener.heard


def test_an_error_comes_back_whole():
    with pytest.raises(InputError) as caught:
        in_process(refuse, monitor=SILENT)
    assert str(caught.value) == "a.tmx, line 3: is empty"


def test_cancelling_ends_the_process():
    before = multiprocessing.active_children()
    with pytest.raises(Cancelled):
        in_process(sleep, monitor=Listener())
    assert set(multiprocessing.active_children()) <= set(before)


def test_a_process_that_dies_is_reported():
    with pytest.raises(DeskError, match="stopped early"):
        in_process(die, monitor=SILENT)
