"""Finding and reading a spelling dictionary: the user's Hunspell files, or else built-in word lists."""

import io
import os
from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from euramis_desk.errors import DeskError, InputError
from euramis_desk.folders import data_folder, rule_files
from euramis_desk.text.languages import base, normalize
from euramis_desk.text.rules import read_toml

# As patterns, below the root, the home folder and Windows's folder of programs.
_SYSTEM = (
    "usr/share/hunspell",
    "usr/share/myspell",
    "usr/share/myspell/dicts",
    "usr/local/share/hunspell",
    "opt/libreoffice*/share/extensions/dict-*",
    "Library/Spelling",
    "Applications/LibreOffice.app/Contents/Resources/extensions/dict-*",
)
_PERSONAL = (".local/share/hunspell", "Library/Spelling")
_WINDOWS = ("LibreOffice/share/extensions/dict-*",)
_SHORTEST_PART = 4

Source = Path | str  # a Hunspell .dic file, or the language of the built-in lists


class _Shapes(NamedTuple):
    """A language's table in rules/spelling.toml."""

    joints: Sequence[str] = ()
    elisions: Sequence[str] = ()
    clitics: Sequence[str] = ()


class Dictionary(NamedTuple):
    knows: Callable[[str], bool]
    words: Sequence[str]  # those that it lists; it may know many more forms
    commonness: Callable[[str], int] = lambda _: 0


def own_folder() -> Path:
    return data_folder() / "dictionaries"


def source_for(language: str) -> Source | None:
    """The user's folder comes first. Within a place, `de` takes `de_DE` before `de_AT`."""
    wanted = [normalize(language), normalize(f"{base(language)}-{base(language)}")]

    def distance(path: Path) -> tuple[int, str]:
        code = "-".join(normalize(path.stem).split("-")[:2])
        return wanted.index(code) if code in wanted else len(wanted), path.name

    for files in (own_folder().glob("*.dic"), _installed()):
        usable = (
            one for one in files if base(one.stem) == base(language) and one.with_suffix(".aff").exists()
        )
        if best := min(usable, key=distance, default=None):
            return best
    return base(language) if base(language) in _shapes() else None


def read_dictionary(source: Source) -> Dictionary:
    return _hunspell(source) if isinstance(source, Path) else _word_lists(source, _shapes()[source])


def _installed() -> Iterator[Path]:
    roots = [(Path("/"), _SYSTEM), (Path.home(), _PERSONAL)]
    roots += [(Path(programs), _WINDOWS)] if (programs := os.environ.get("PROGRAMFILES")) else []
    return (path for root, folders in roots for folder in folders for path in root.glob(f"{folder}/*.dic"))


def _shapes() -> dict[str, _Shapes]:
    """The user's lists add to the shipped ones."""
    found: dict[str, _Shapes] = {}
    for path in rule_files("spelling.toml"):
        for language, table in read_toml(path).items():
            if not (isinstance(table, dict) and all(map(_is_shape, table, table.values()))):
                raise InputError(path, f"[{language}] should hold only lists of {', '.join(_Shapes._fields)}")
            known = found.get(language, _Shapes())
            added = {name: (*getattr(known, name), *parts) for name, parts in table.items()}
            found[language] = known._replace(**added)
    return found


def _is_shape(name: str, parts: object) -> bool:
    return name in _Shapes._fields and isinstance(parts, list) and all(isinstance(one, str) for one in parts)


def _hunspell(path: Path) -> Dictionary:
    from spylls import hunspell
    from spylls.hunspell.readers import FileReader, read_aff, read_dic

    class Reader(FileReader):  # type: ignore[misc]
        def _open(self, path: Path, encoding: str) -> io.StringIO:
            """Spylls's own would leave the file open."""
            return io.StringIO(path.read_text(encoding, "surrogateescape"))

    try:
        affixes, context = read_aff(Reader(path.with_suffix(".aff")))
        dictionary = hunspell.Dictionary(
            affixes, read_dic(Reader(path, context.encoding), aff=affixes, context=context)
        )
    except Exception as error:  # spylls has no error of its own
        raise InputError(path, f"cannot be read as a Hunspell dictionary: {error}") from error
    if not dictionary.dic.words:
        raise InputError(path, "holds no words")
    return Dictionary(dictionary.lookup, [word.stem for word in dictionary.dic.words])


def _word_lists(language: str, shapes: _Shapes) -> Dictionary:
    """pyspellchecker has the common words, and simplemma rarer forms and British spellings."""
    from simplemma.strategies import DefaultDictionaryFactory
    from spellchecker import SpellChecker

    try:
        counts = SpellChecker(language=language).word_frequency.dictionary
        forms = DefaultDictionaryFactory(0).get_dictionary(language)
    except ValueError as error:
        raise DeskError(f"There is no built-in word list for the language '{language}'.") from error

    def is_listed(word: str) -> bool:
        return word in counts or word in forms or word.capitalize() in forms

    @lru_cache(1024)
    def is_word(word: str) -> bool:
        return is_listed(word) or any(
            is_listed(word[:cut]) and is_word(word[cut + len(joint) :])
            for joint in shapes.joints
            for cut in range(_SHORTEST_PART, len(word) - len(joint) - _SHORTEST_PART + 1)
            if word.startswith(joint, cut)
        )

    def knows(word: str) -> bool:
        word = word.lower()
        endings = (*shapes.clitics, *(f"{joint}-" for joint in shapes.joints), "-", "")
        starts = ("", *shapes.elisions)
        return any(
            is_word(word.removeprefix(start).removesuffix(end))
            for start in starts
            for end in endings
            if word.startswith(start) and word.endswith(end)
        )

    return Dictionary(knows, list(counts), lambda word: counts.get(word.lower(), 0))
