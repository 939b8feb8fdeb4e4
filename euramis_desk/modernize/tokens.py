"""Finding the words of a transcription among its folio marks, editors' notes and tags."""

import unicodedata
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

import regex

from euramis_desk.modernize.rules import LONGEST_FORM
from euramis_desk.text.tags import TAG

_LEAF = r"\d{1,4} ?[rv][ab]?"
FOLIO = regex.compile(
    rf"[\[({{|] ?(?:(?i:fol|folio|bl|f)\.? ?)?(?<folio>{_LEAF})\.? ?[\])}}|]"
    rf"|[\[(](?i:fol|folio|bl|page|p|s)\.? ?(?<folio>\d{{1,4}})[\])]"
    rf"|(?<![\w\[(])(?:(?i:fol)\. ?)?(?<folio>\d{{1,4}}[rv][ab]?)(?![\w\])])"
    rf"|(?<=^[ \t]*)(?:(?i:fol)\. ?)?(?<folio>{_LEAF})(?![\w\])])",
    regex.MULTILINE,
)
_FOLIO = f"(?:{FOLIO.pattern})"
_TAG = "(?:" + TAG.pattern.replace("(", "(?:") + ")"
_LETTER = r"[\p{L}\p{M}\p{Co}⁊]"
_REMARK = r"\[(?:sic!?|[!?]|\d+)\]|\((?:sic!?|[!?])\)"
_SUPPLIED = rf"(?!{_REMARK})(?:\[{_LETTER}{{1,12}}\??\]|\({_LETTER}{{1,8}}\??\))"
_GAP = rf"[ \t]*(?:\n\s*)?(?:{_FOLIO}\s*)?"
_BREAK = rf"[¬\u00ad]{_GAP}|[=⸗]{_GAP}|-(?=[ \t]*(?:\n|{_FOLIO})){_GAP}(?=\p{{Ll}})"
_PIECE = rf"(?:{_LETTER}|{_SUPPLIED})"
_JOINT = rf"(?:{_BREAK}|{_TAG}+|['’\u200d]|{_FOLIO})"
_TOKEN = (
    rf"{_TAG}|{_FOLIO}|{_REMARK}|&#?\w+;|https?://\S+"
    rf"|(?<word>(?:{_SUPPLIED}(?={_LETTER}))?{_LETTER}(?:{_PIECE}|[~°]|{_JOINT}(?={_PIECE}))*+)"
    r"|\[[^\[\]\n]{0,300}\]|\{\{[^{}]{0,300}\}\}|</?[A-Za-z][^<>\n]{0,200}>"
    r"|(?<other>\d\w*|\S)"
)
_KEPT = rf"{_TAG}|{_FOLIO} ?|\n"
_SILENT = rf"{_TAG}|{_FOLIO}|{_BREAK}|[\[\]()?\u200d\u00ad]"
BROKEN_END = regex.compile(rf"(?:{_LETTER}|[\])~°])[¬\u00ad=⸗-][ \t]*$")


class Token(NamedTuple):
    start: int
    end: int
    text: str  # a word's letters, without editors' brackets and breaks; else a sign or number
    is_word: bool


@cache
def _compiled(pattern: str) -> regex.Pattern[str]:
    """When first needed, since these patterns would slow the program's start."""
    return regex.compile(pattern, regex.MULTILINE)


def tokens(text: str) -> Iterator[Token]:
    """Words, numbers and punctuation. Folio marks, notes and tags are passed over."""
    for match in _compiled(_TOKEN).finditer(text):
        if match["word"]:
            yield Token(*match.span(), letters(match["word"]), True)
        elif match["other"]:
            yield Token(*match.span(), match["other"], False)


def is_word(token: str) -> bool:
    """Whether a token is to be modernized: it is no sign, number or mark, nor far too long for a word."""
    return len(token) < LONGEST_FORM and (token.isalpha() or any(found.is_word for found in tokens(token)))


def letters(old: str) -> str:
    """A word or word group as the scribe meant it: `her[r]` gives `herr`, `ver¬ setzen` gives `versetzen`."""
    if old.isalpha():
        return old
    return unicodedata.normalize("NFC", " ".join(_compiled(_SILENT).sub("", old).split())) or old


def correction_key(old: str) -> str:
    """How `Header.corrections` spells an old word: blind to capitals, editors' brackets and breaks."""
    return letters(old).lower()


def cleaned(token: str) -> str:
    """A token from a file of one token a line, read as it would be in running text."""
    return letters(token.rstrip("¬=⸗") or token) if is_word(token) else token


def marks_within(old: str) -> str:
    """The tags, folio marks and line ends inside a broken word, which go after its modern form."""
    if old.isalpha():
        return ""
    marks = [match[0].rstrip(" ") for match in _compiled(_KEPT).finditer(old)]
    text = "".join(f" {mark}" if FOLIO.match(mark) else mark for mark in marks)
    return text.replace("\n ", "\n")


def folio_name(mark: regex.Match[str]) -> str:
    """`13 v` gives `13v`, and `01r` gives `1r`."""
    return regex.sub(r"^0+(?=\d)| ", "", mark["folio"])
