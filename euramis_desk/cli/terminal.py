"""Results go to standard output; warnings go to standard error, and progress too where a person watches.

Text and names come from other people's files, so their control characters are shown and not obeyed.
"""

import json
import os
import re
import sys

from euramis_desk.errors import StorageError, cause_of
from euramis_desk.file_names import readable
from euramis_desk.monitor import Monitor
from euramis_desk.text.choices import with_advice

# Right-to-left text needs embeddings and isolates, which mislead only when they are left open.
_CONTROL = re.compile(
    r"[\x00-\x08\x0b-\x1f\x7f-\x9f\u202d\u202e]"
    r"|[\u202a\u202b](?![^\t\n\u202a-\u202e]*\u202c)"
    r"|[\u2066-\u2068](?![^\t\n\u2066-\u2069]*\u2069)"
)
# What `json` leaves as it is. U+2028 and U+2029 end a line for some readers.
_CONTROL_IN_JSON = re.compile(r"[\x7f-\x9f\u2028-\u202e\u2066-\u2069]")


class Terminal(Monitor):
    def __init__(self) -> None:
        self._shown = ""
        self._names: dict[str, str] = {}
        self._has_standard_output = True

    def __enter__(self) -> "Terminal":
        return self

    def __exit__(self, *_: object) -> None:
        self._show("")

    def show_as(self, name: str, shown: str) -> None:
        """Call a temporary file by the name that the user gave."""
        self._names[name] = shown

    def leave_standard_output(self) -> None:
        """The output file goes there, so say everything else on standard error."""
        self._has_standard_output = False

    def progress(self, stage: str, done: float | None = None) -> None:
        if sys.stderr.isatty():
            self._show(self._worded(f"{stage}…" if done is None else f"{stage}… {done:.0%}"))

    def warn(self, message: str) -> None:
        self.remark(f"warning: {with_advice(message)}")

    def remark(self, line: str) -> None:
        """For the person, beside a result that a script may read."""
        self._show("")
        print(self._worded(line), file=sys.stderr)

    def say(self, *values: object, sep: str = " ", end: str = "\n") -> None:
        """Print a result that is meant for people."""
        self._print(self._worded(sep.join(map(str, values)) + end))

    def say_text(self, text: str) -> None:
        """Print a text that scripts rely on. A file or a pipe gets it exactly."""
        self._print(visible(text) if sys.stdout.isatty() else text)

    def say_json(self, **fields: object) -> None:
        line = readable(json.dumps(fields, ensure_ascii=False))
        self._print(_CONTROL_IN_JSON.sub(lambda found: f"\\u{ord(found[0]):04x}", line) + "\n")

    def say_written(self, place: object, number: int, noun: str = "unit") -> None:
        self.say(f"{place}: {amount(number, noun)} written")

    def _worded(self, text: str) -> str:
        for name, shown in self._names.items():
            text = text.replace(name, shown)
        return visible(text)

    def _print(self, text: str) -> None:
        self._show("")
        try:
            print(text, end="", file=sys.stdout if self._has_standard_output else sys.stderr, flush=True)
        except OSError as error:
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # or Python tries again at exit
            if isinstance(error, BrokenPipeError):  # the reader, such as `head`, has had enough
                raise SystemExit from None
            raise StorageError("standard output", f"cannot be written: {cause_of(error)}") from error

    def _show(self, line: str) -> None:
        if line != self._shown:
            print(f"\r{line:{len(self._shown)}}\r", end="", file=sys.stderr, flush=True)
            self._shown = line


def visible(text: str) -> str:
    r"""`text` with each character that would steer a terminal spelled out, as in `\x1b`."""
    return _CONTROL.sub(lambda found: ascii(found[0])[1:-1], readable(text))


def amount(number: int, noun: str = "unit") -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"
