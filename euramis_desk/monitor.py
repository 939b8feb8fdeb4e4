"""How long jobs talk to whoever started them."""


class Monitor:
    """Hears a job's progress and warnings. This one ignores both."""

    def progress(self, stage: str, done: float | None = None) -> None:
        """Report the share of `stage` that is done, if known. May raise `Cancelled`."""

    def warn(self, message: str) -> None:
        """Report something that the user should know, though the job goes on."""


SILENT = Monitor()
