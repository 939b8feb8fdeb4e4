"""Trouble that the user can settle. The window offers the choices, and the command line names its option."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple, Self

from euramis_desk.errors import Advised, FileError, InputError


class Choice(NamedTuple):
    value: str | int
    preview: str


class Question(NamedTuple):
    """`option` is the reader's argument, and the command's option, that takes the answer."""

    path: Path
    option: str  # "encoding" takes one value; "columns" takes one for each language
    choices: Sequence[Choice]  # likeliest first


class Guess(Advised):
    """A warning for `Monitor.warn`: reading went on, as the message says, without an answer."""

    question: Question

    def __new__(cls, message: str, question: Question, advice: str = "") -> Self:
        guess = super().__new__(cls, message, advice or f"see --{question.option}")
        guess.question = question
        return guess

    def __reduce__(self) -> tuple[type[Self], tuple[str, Question, str]]:
        return type(self), (str(self), self.question, self.advice)

    def as_error(self) -> "AmbiguousInput":
        return AmbiguousInput("can be read in more than one way", self.question)


class AmbiguousInput(InputError):
    """Reading cannot go on without an answer."""

    def __init__(self, cause: str, question: Question, line: int | None = None) -> None:
        super().__init__(question.path, cause, line)
        self.question = question
        self.args = (cause, question)  # so that it can pass between processes


def with_advice(trouble: str | Exception) -> str:
    """A warning or an error as the command line words it."""
    message = trouble.cause if isinstance(trouble, FileError) else trouble
    return f"{trouble}; {message.advice}" if isinstance(message, Advised) else str(trouble)
