"""RTF's groups, control words and escapes, for documents and for Workbench's segments."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace

from euramis_desk import limits
from euramis_desk.formats.runs import Mark

_TOKEN = re.compile(
    r"\\(?P<word>[a-zA-Z]{1,32})(?P<number>-?\d{1,10})? ?|\\'(?P<byte>[0-9a-fA-F]{2})"
    r"|\\(?P<symbol>.?)|(?P<brace>[{}])|(?P<text>[^\\{}\n\r]+)",
    re.DOTALL,
)
_CHARACTERS = (
    {"~": "\xa0", "_": "\u2011", "-": "", "\\": "\\", "{": "{", "}": "}", "tab": "\t", "bullet": "•"}
    | {"endash": "–", "emdash": "—", "lquote": "‘", "rquote": "’", "ldblquote": "“", "rdblquote": "”"}
    | {"enspace": "\u2002", "emspace": "\u2003", "qmspace": "\u2005", "zwj": "\u200d", "zwnj": "\u200c"}
    | {"ltrmark": "\u200e", "rtlmark": "\u200f"}
)
_MEANINGS = {"b": "bold", "i": "italic", "ul": "underlined", "super": "superscript", "sub": "subscript"}
_ENDINGS = {"ulnone": ("ul",), "nosupersub": ("super", "sub"), "plain": (*_MEANINGS, "v", "deleted")}
_NOT_TEXT = re.compile(
    "colortbl|info|pict|objdata|fldinst|listtext|pntext|list(override)?table|revtbl|xe|tc|nonshppict"
    "|nonesttables|sp|shprslt|(header|footer)[lrf]?|pntxt[ab]"
)
_PARTS = ("footnote", "fonttbl", "stylesheet", "shptxt")
_ENTERED = ("footnote", "shpinst", "nesttableprops", "ud")  # though marked as ignorable
_CHARSETS = (
    {0: "cp1252", 77: "mac_roman", 128: "cp932", 129: "cp949", 134: "gb18030", 136: "cp950", 161: "cp1253"}
    | {162: "cp1254", 163: "cp1258", 177: "cp1255", 178: "cp1256", 186: "cp1257", 204: "cp1251"}
    | {222: "cp874", 238: "cp1250"}
)
_DOCUMENT_PAGES = {"mac": "mac_roman", "pc": "cp437", "pca": "cp850"}


@dataclass(frozen=True)
class State:
    """What holds within a group."""

    part: str = ""  # "" for the running text, one of `_PARTS`, or "skipped"
    switches: frozenset[str] = frozenset()
    numbers: Mapping[str, int] = field(default_factory=dict)  # font, styles and the like
    group: int = 0

    @property
    def marks(self) -> tuple[Mark, ...]:
        return tuple(
            Mark(f"{{\\{word} ", "}", name) for word, name in _MEANINGS.items() if word in self.switches
        )

    @property
    def is_visible(self) -> bool:
        return self.part != "skipped" and not self.switches & {"v", "deleted"}


@dataclass(frozen=True)
class Control:
    word: str


class Parser:
    def __init__(self, code_page: str) -> None:
        self.code_page = code_page
        self.fonts: dict[int, str] = {}
        self.is_complete = True

    def events(self, text: str) -> Iterator[tuple[State, str | Control]]:
        """Text, and the control words that mean nothing here. Too many levels raise `RecursionError`."""
        states, held = [State()], _Characters()
        position = fallback = 0
        while token := _TOKEN.search(text, position):
            position, state = token.end(), states[-1]
            word, content = token["word"] or token["symbol"], token["text"]
            if fallback and not token["brace"]:  # what stands for a Unicode character in old readers
                content, fallback = (content or "")[fallback:], max(0, fallback - len(content or "?"))
                held.add(content)
            elif token["byte"]:
                held.add_byte(
                    int(token["byte"], 16), self.fonts.get(state.numbers.get("f", -1), self.code_page)
                )
            elif content or word in _CHARACTERS:
                held.add(content or _CHARACTERS[word])
            elif word == "u" and token["number"]:
                held.add(chr(int(token["number"]) % 0x10000))
                fallback = max(0, state.numbers.get("uc", 1))
            elif word == "bin":
                position += max(0, int(token["number"] or 0))
            elif word != "uc" and (taken := held.take()):
                yield state, taken
                position = token.start()
            elif token["brace"]:
                fallback = 0
                _enter_or_leave(states, token["brace"], position)
            elif changed := self._after(state, word, token, text):
                states[-1] = changed
            else:
                yield state, Control("par" if word in ("\n", "\r") else word)
        if taken := held.take():
            yield states[-1], taken
        self.is_complete = len(states) == 1

    def _after(self, state: State, word: str, token: re.Match[str], text: str) -> State | None:
        number = int(token["number"]) if token["number"] else None
        if state.part == "skipped":
            return state
        if word == "*":
            following = _TOKEN.search(text, token.end())
            return state if following and following["word"] in _ENTERED else replace(state, part="skipped")
        if word in _PARTS or _NOT_TEXT.fullmatch(word):
            return replace(state, part=word if word in _PARTS else "skipped")
        if word in _MEANINGS or word in ("v", "deleted"):
            return replace(
                state, switches=state.switches - {word} if number == 0 else state.switches | {word}
            )
        if word in _ENDINGS:
            numbers = (
                {**state.numbers, "f": state.numbers.get("deff", -1)} if word == "plain" else state.numbers
            )
            return replace(state, switches=state.switches.difference(_ENDINGS[word]), numbers=numbers)
        if word in ("f", "uc", "s", "cs", "deff", "pard"):
            return replace(state, numbers={**state.numbers, "s" if word == "pard" else word: number or 0})
        if word == "fcharset" and number in _CHARSETS:
            self.fonts[state.numbers.get("f", 0)] = _CHARSETS[number]
        elif word == "ansicpg" or word in _DOCUMENT_PAGES:
            self.code_page = _DOCUMENT_PAGES.get(word) or ("mac_roman" if number == 10000 else f"cp{number}")
        return None


def _enter_or_leave(states: list[State], brace: str, position: int) -> None:
    if brace == "{":
        states.append(replace(states[-1], group=position))
        if len(states) > limits.NESTING:
            raise RecursionError
    elif len(states) > 1:
        states.pop()


class _Characters:
    """Holds text back, since one character may be spelled as two bytes or as two surrogates."""

    def __init__(self) -> None:
        self._text: list[str] = []
        self._bytes = bytearray()
        self._page = "ascii"

    def add_byte(self, byte: int, page: str) -> None:
        self._bytes.append(byte)
        self._page = page

    def add(self, text: str) -> None:
        if self._bytes:
            decoded = self._decoded(self._bytes)
            # The second byte of a character is written plainly if it is ASCII.
            if decoded.endswith("\ufffd") and text[:1].isascii():
                decoded, text = self._decoded(self._bytes + text[:1].encode()), text[1:]
            self._text.append(decoded)
            self._bytes.clear()
        self._text.append(text)

    def take(self) -> str:
        self.add("")
        text = "".join(self._text)
        self._text.clear()
        return text.encode("utf-16-le", "surrogatepass").decode("utf-16-le", "replace")

    def _decoded(self, data: bytearray) -> str:
        try:
            return data.decode(self._page, "replace")
        except LookupError:
            return data.decode("cp1252", "replace")


def escaped(text: str) -> str:
    return re.sub(r"[\\{}]", r"\\\g<0>", text).replace("\t", "\\tab ").replace("\n", "\\line ")
