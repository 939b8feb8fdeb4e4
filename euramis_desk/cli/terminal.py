"""Results go to standard output; warnings go to standard error, and progress too where a person watches."""

import json
import os
import sys

from euramis_desk.errors import StorageError, cause_of
from euramis_desk.monitor import Monitor
from euramis_desk.text.choices import with_advice

_LINE_ENDS = {0x85: r"\u0085", 0x2028: r"\u2028", 0x2029: r"\u2029"}  # to some readers of JSON lines


class Terminal(Monitor):
    def __init__(self) -> None:
        self._shown = ""

    def __enter__(self) -> "Terminal":
        return self

    def __exit__(self, *_: object) -> None:
        self._show("")

    def progress(self, stage: str, done: float | None = None) -> None:
        if sys.stderr.isatty():
            self._show(f"{stage}…" if done is None else f"{stage}… {done:.0%}")

    def warn(self, message: str) -> None:
        self.remark(f"warning: {with_advice(message)}")

    def remark(self, line: str) -> None:
        """For the person, beside a result that a script may read."""
        self._show("")
        print(line, file=sys.stderr)

    def say(self, *values: object, sep: str = " ", end: str = "\n") -> None:
        self._show("")
        try:
            print(*values, sep=sep, end=end, flush=True)
        except OSError as error:
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # or Python tries again at exit
            if isinstance(error, BrokenPipeError):  # the reader, such as `head`, has had enough
                raise SystemExit from None
            raise StorageError("standard output", f"cannot be written: {cause_of(error)}") from error

    def say_json(self, **fields: object) -> None:
        self.say(json.dumps(fields, ensure_ascii=False).translate(_LINE_ENDS))

    def say_written(self, place: object, number: int, noun: str = "unit") -> None:
        self.say(f"{place}: {amount(number, noun)} written")

    def _show(self, line: str) -> None:
        if line != self._shown:
            print(f"\r{line:{len(self._shown)}}\r", end="", file=sys.stderr, flush=True)
            self._shown = line


def amount(number: int, noun: str = "unit") -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"
