"""What every reader is given."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from euramis_desk import limits
from euramis_desk.errors import Advised, InputError
from euramis_desk.monitor import SILENT, Monitor
from euramis_desk.text.decoding import clean, text_blocks
from euramis_desk.text.encoding import encoding_of, read_text
from euramis_desk.words import tr

_WARNINGS_SHOWN = 20
_BROKEN = "broken"


class BrokenInput(InputError):
    """Part of a bitext cannot be read. With `salvage=True` the rest is."""


@dataclass
class Source:
    """A file, what the user has said about it, and an account of what could not be used."""

    path: Path
    languages: Sequence[str] = ()
    encoding: str | None = None
    monitor: Monitor = SILENT
    columns: Sequence[int] = ()  # from 1
    salvage: bool = False
    unwrap: bool = True
    skipped: Counter[str] = field(default_factory=Counter)  # units, by reason
    mended: Counter[str] = field(default_factory=Counter)  # flaws that cost no unit

    def warn(self, message: str, advice: str = "") -> None:
        warning = f"{self.path}: {message}"
        self.monitor.warn(Advised(warning, advice) if advice else warning)

    def progress(self, done: float | None) -> None:
        self.monitor.progress(tr("Reading {name}", name=self.path.name), done)

    def broken(self, cause: str, line: int | None = None) -> None:
        """Stop at a unit that cannot be read, or count it if the user wants the rest."""
        error = BrokenInput(self.path, cause, line)
        if not self.salvage:
            raise error
        self.skipped[_BROKEN] += 1
        if self.skipped[_BROKEN] <= _WARNINGS_SHOWN:
            self.monitor.warn(str(error))

    def report(self) -> None:
        for flaw, count in self.mended.items():
            self.warn(f"{flaw}: {count:,}")
        for reason, count in self.skipped.items():
            self.warn(f"skipped {count:,} {'unit' if count == 1 else 'units'}: {reason}")

    def text(self) -> str:
        return read_text(self.path, self.encoding, self.monitor, self.languages)

    def blocks(self, declared: str = "") -> Iterator[str]:
        self.encoding = self.encoding or encoding_of(self.path, self.monitor, self.languages, declared)
        try:
            yield from text_blocks(
                self.path, self.encoding, self.monitor, "replace" if self.salvage else "strict"
            )
        except InputError as error:
            if error.line:
                raise BrokenInput(error.path, error.cause, error.line) from error
            raise

    def lines(self) -> Iterator[str]:
        """Clean lines, without their ends."""
        rest, count = "", 0
        for block in self.blocks():
            whole, end, rest = (rest + block).rpartition("\n")
            if end:
                lines = whole.split("\n")
                count += len(lines)
                yield from map(clean, lines)
            if len(rest) > 4 * limits.SEGMENT_CHARACTERS:
                raise limits.too_long(self.path, count + 1)
        if rest := rest.removesuffix("\x1a"):
            yield clean(rest)
