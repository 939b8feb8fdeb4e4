"""What a job's dialog shows of a document before the work begins."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from euramis_desk.formats.documents import language_of, read_paragraphs
from euramis_desk.monitor import Monitor, Relay
from euramis_desk.project.cells import Cell
from euramis_desk.text.choices import AmbiguousInput, Choice, Guess
from euramis_desk.text.languages import is_right_to_left
from euramis_desk.text.tags import plain
from euramis_desk.translate.analysis import count_of

_CHARACTERS = 20_000


class Preview(NamedTuple):
    beginning: str
    words: int
    language: str
    encodings: Sequence[Choice]  # those that the file may have, of which the first was taken
    warnings: list[str]

    @property
    def is_right_to_left(self) -> bool:
        return bool(self.language) and is_right_to_left(self.language)


class _Listener(Relay):
    """Keeps the warnings from the window, where they come when the document is read for its project."""

    def __init__(self, job: Monitor) -> None:
        super().__init__(job)
        self.encodings: Sequence[Choice] = ()
        self.warnings: list[str] = []

    def warn(self, message: str) -> None:
        if isinstance(message, Guess):
            self.encodings = message.question.choices
        else:
            self.warnings.append(message)


def preview_of(path: Path, encoding: str | None, in_sentences: bool, monitor: Monitor) -> Preview:
    """A document that is not to be cut into sentences keeps its lines, and needs no language."""
    listener = _Listener(monitor)
    try:
        cells = read_paragraphs(path, encoding=encoding, unwrap=in_sentences, monitor=listener)
    except AmbiguousInput as error:
        choices = error.question.choices
        return preview_of(path, str(choices[0].value), in_sentences, monitor)._replace(encodings=choices)
    return Preview(
        _beginning(cells),
        sum(count_of(cell.text).words for cell in cells),
        language_of(cells) if in_sentences else "",
        listener.encodings,
        [_sentence(warning.removeprefix(f"{path}: ")) for warning in listener.warnings],
    )


def _sentence(warning: str) -> str:
    return f"{warning[:1].upper()}{warning[1:]}."


def _beginning(cells: Sequence[Cell]) -> str:
    text = ""
    for cell in cells:
        text += plain(cell.text) + "\n"
        if len(text) > _CHARACTERS:
            return text[:_CHARACTERS] + "…"
    return text.removesuffix("\n")
