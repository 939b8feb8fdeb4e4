"""Reading a bilingual file that may raise a question: which encoding, which columns, keep the rest?"""

import re
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TypedDict, TypeVar

from PySide6.QtWidgets import QFormLayout, QListWidget, QWidget

from euramis_desk.errors import Cancelled
from euramis_desk.formats.registry import BrokenInput, read_table
from euramis_desk.monitor import Monitor
from euramis_desk.project.cells import Header, Row
from euramis_desk.text.choices import AmbiguousInput, Guess, Question

from . import theme
from .jobs import wait_for
from .messages import agree
from .widgets import Dialog, choice_box, label, named

T = TypeVar("T")

_OPTION = re.compile(r"(?:;|, or) see --\w+$")  # advice for the command line


class Answers(TypedDict, total=False):
    """Keyword arguments of `read_units` and `read_table`."""

    encoding: str
    columns: list[int]
    salvage: bool


class _Asking(Monitor):
    """Stops the reading at a guess, since there is a person to ask."""

    def __init__(self, job: Monitor) -> None:
        self._job = job

    def progress(self, stage: str, done: float | None = None) -> None:
        self._job.progress(stage, done)

    def warn(self, message: str) -> None:
        if isinstance(message, Guess) and len(message.question.choices) > 1:
            raise AmbiguousInput("can be read in more than one way", message.question)
        self._job.warn(_OPTION.sub("", message))


def read_asking(parent: QWidget, path: Path, work: Callable[[Answers, Monitor], T]) -> T:
    """Run `work`, which reads `path` and can be begun again, until the user has answered what it raises."""
    answers = Answers()
    while True:
        try:
            return wait_for(parent, f"Reading {path.name}", lambda job: work(answers, _Asking(job)))
        except AmbiguousInput as error:
            if error.question.option in answers:
                raise
            if error.question.option == "encoding":
                answers["encoding"] = _ask_encoding(parent, error.question)
            else:
                answers["columns"] = _ask_columns(parent, error.question)
        except BrokenInput as error:
            if "salvage" in answers:
                raise
            if not agree(parent, f"{_OPTION.sub('', str(error))}\n\nKeep what can be read?", "Keep the Rest"):
                raise Cancelled from error
            answers["salvage"] = True


def read_table_asking(parent: QWidget, path: Path, languages: Sequence[str] = ()) -> tuple[Header, list[Row]]:
    return read_asking(parent, path, lambda answers, job: read_table(path, languages, monitor=job, **answers))


def _ask_encoding(parent: QWidget, question: Question) -> str:
    readings = named("Readings", QListWidget())
    readings.setFont(theme.text_font())
    readings.setWordWrap(True)
    readings.addItems([f"{choice.preview}   ({choice.value})" for choice in question.choices])
    readings.setCurrentRow(0)
    _put(parent, f"{question.path.name} does not say how it is encoded. Which reading is right?", readings)
    return str(question.choices[readings.currentRow()].value)


def _ask_columns(parent: QWidget, question: Question) -> list[int]:
    choices = [(choice.value, f"Column {choice.value}: {choice.preview}") for choice in question.choices]
    fields, boxes = QWidget(), []
    form = QFormLayout(fields)
    for side, (value, _) in zip(("Source", "Translation"), choices, strict=False):
        boxes.append(choice_box(side, choices, value))
        form.addRow(side, boxes[-1])
    _put(parent, f"Which columns of {question.path.name} hold the texts?", fields)
    return [box.currentData() for box in boxes]


def _put(parent: QWidget, question: str, field: QWidget) -> None:
    dialog = Dialog(parent, "Euramis Desk", "Read")
    dialog.fill(label(question, wrap=True), field)
    dialog.setMinimumWidth(620)
    if not dialog.ask():
        raise Cancelled
