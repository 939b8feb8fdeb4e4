"""How long jobs talk to whoever started them."""


class Monitor:
    """Hears a job's progress and warnings. This one ignores both."""

    def progress(self, stage: str, done: float | None = None) -> None:
        """Report the share of `stage` that is done, if known. May raise `Cancelled`."""

    def warn(self, message: str) -> None:
        """Report something that the user should know, though the job goes on."""


SILENT = Monitor()


class Relay(Monitor):
    """Passes everything on to `monitor`. A subclass changes a part of it."""

    def __init__(self, monitor: Monitor) -> None:
        self._monitor = monitor

    def progress(self, stage: str, done: float | None = None) -> None:
        self._monitor.progress(stage, done)

    def warn(self, message: str) -> None:
        self._monitor.warn(message)
