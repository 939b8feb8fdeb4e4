"""Reading a bilingual file that may raise a question: which encoding, which columns, keep the rest?"""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TypedDict, TypeVar

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QComboBox, QListWidget, QWidget

from euramis_desk.errors import Cancelled
from euramis_desk.formats.registry import BrokenInput, read_table
from euramis_desk.monitor import Monitor, Relay
from euramis_desk.project.cells import Header, Row
from euramis_desk.text.choices import AmbiguousInput, Choice, Guess, Question
from euramis_desk.text.codepages import encoding_name
from euramis_desk.words import tr

from . import theme
from .jobs import wait_for
from .messages import agree
from .widgets import Dialog, choice_box, form, label, named

T = TypeVar("T")

_WIDTH = 620


class Answers(TypedDict, total=False):
    """Keyword arguments of `read_units` and `read_table`."""

    encoding: str
    columns: list[int]
    salvage: bool


class _Asking(Relay):
    """Stops the reading at a guess, since there is a person to ask."""

    def warn(self, message: str) -> None:
        if isinstance(message, Guess) and len(message.question.choices) > 1:
            raise message.as_error()
        super().warn(message)


def read_asking(parent: QWidget, path: Path, work: Callable[[Answers, Monitor], T]) -> T:
    """Run `work`, which reads `path` and can be begun again, until the user has answered what it raises."""
    answers, stage = Answers(), tr("Reading {name}", name=path.name)
    while True:
        try:
            return wait_for(parent, stage, lambda job: work(answers, _Asking(job)))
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
            question = tr("Leave out what is broken, and keep the rest?")
            if not agree(parent, f"{error}\n\n{question}", tr("Keep the Rest")):
                raise Cancelled from error
            answers["salvage"] = True


def read_table_asking(parent: QWidget, path: Path, languages: Sequence[str] = ()) -> tuple[Header, list[Row]]:
    return read_asking(parent, path, lambda answers, job: read_table(path, languages, monitor=job, **answers))


def encoding_title(choice: Choice) -> str:
    """The name comes first, and keeps the line from turning round where the reading is Hebrew or Arabic."""
    return f"{encoding_name(str(choice.value))}: {choice.preview}"


def _ask_encoding(parent: QWidget, question: Question) -> str:
    dialog = Dialog(parent, tr("Choose the Encoding"), tr("Read"))
    readings = named(tr("Readings"), QListWidget())
    readings.setFont(theme.text_font())
    readings.setAlternatingRowColors(True)
    readings.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
    readings.addItems([encoding_title(choice) for choice in question.choices])
    readings.setCurrentRow(0)
    readings.itemDoubleClicked.connect(dialog.accept)
    text = tr("{name} does not say how it is encoded. Which reading is right?", name=question.path.name)
    dialog.fill(label(text, wrap=True), readings)
    _ask(dialog)
    return str(question.choices[readings.currentRow()].value)


def _ask_columns(parent: QWidget, question: Question) -> list[int]:
    dialog = Dialog(parent, tr("Choose the Columns"), tr("Read"))
    choices = [
        (number, tr("Column {number}: {preview}", number=number, preview=preview))
        for number, preview in question.choices
    ]
    source, translation = choice_box(tr("Source"), choices), choice_box(tr("Translation"), choices)

    def follow() -> None:
        ok = dialog.buttons.button(dialog.buttons.StandardButton.Ok)
        ok.setEnabled(source.currentIndex() != translation.currentIndex())

    for box in (source, translation):
        box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        box.currentIndexChanged.connect(follow)
    translation.setCurrentIndex(1)
    text = tr("Which columns of {name} hold the texts?", name=question.path.name)
    dialog.fill(label(text, wrap=True), form((tr("&Source"), source), (tr("&Translation"), translation)))
    _ask(dialog)
    return [source.currentData(), translation.currentData()]


def _ask(dialog: Dialog) -> None:
    dialog.setMinimumWidth(_WIDTH)
    if not dialog.ask():
        raise Cancelled
