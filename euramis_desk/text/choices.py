"""Files that can be read in more than one way. The window offers the ways, each with a preview."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple, Self

from euramis_desk.errors import InputError


class Choice(NamedTuple):
    value: str | int
    preview: str


class Question(NamedTuple):
    """`option` is the reader's argument, and the command's option, that takes the answer."""

    path: Path
    option: str  # "encoding" takes one value; "columns" takes one for each language
    choices: Sequence[Choice]  # likeliest first


class AmbiguousInput(InputError):
    """Reading cannot go on without an answer."""

    def __init__(self, cause: str, question: Question, line: int | None = None) -> None:
        super().__init__(question.path, cause, line)
        self.question = question
        self.args = (cause, question)  # so that it can pass between processes


class Guess(str):
    """A warning for `Monitor.warn`: reading went on, as the message says, without an answer."""

    question: Question

    def __new__(cls, message: str, question: Question) -> Self:
        guess = super().__new__(cls, message)
        guess.question = question
        return guess

    def __reduce__(self) -> tuple[type[Self], tuple[str, Question]]:
        return type(self), (str(self), self.question)
