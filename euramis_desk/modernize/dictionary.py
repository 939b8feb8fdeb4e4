"""Exception dictionaries, the user's own among them: an old word, a tab and its modern forms."""

from collections.abc import Iterator, Mapping
from pathlib import Path

from euramis_desk.atomic import make_folder, replacing
from euramis_desk.errors import InputError
from euramis_desk.folders import user_rules_folder
from euramis_desk.modernize.profiles import FOLDER
from euramis_desk.text.decoding import read_unicode


def content_lines(path: Path) -> Iterator[tuple[int, str]]:
    for number, line in enumerate(read_unicode(path).split("\n"), 1):
        if line.strip() and not line.lstrip().startswith("#"):
            yield number, line.strip()


def fields(line: str) -> list[str]:
    """The columns of a line, without the quotes that spreadsheets put around them."""
    cells = (cell.strip() for cell in line.split("\t"))
    return [
        cell[1:-1].replace('""', '"') if len(cell) > 2 and cell[0] == cell[-1] == '"' else cell
        for cell in cells
    ]


def read_dictionary(path: Path) -> dict[str, list[str]]:
    """Old words with their modern forms, likeliest first. `|` parts the forms on either side."""
    entries: dict[str, list[str]] = {}
    for number, line in content_lines(path):
        old, modern, *_ = (*fields(line), "")
        olds, moderns = _forms(old.lower()), _forms(modern)
        if not olds or not moderns:
            raise InputError(path, "expected an old word, a tab and its modern form", number)
        for word in olds:
            entries[word] = list(dict.fromkeys(entries.get(word, []) + moderns))
    return entries


def _forms(text: str) -> list[str]:
    return [" ".join(form.split()) for form in text.split("|") if form.strip()]


def user_dictionary_path(profile: str) -> Path:
    return user_rules_folder() / FOLDER / profile / "my-dictionary.tsv"


def read_user_dictionary(profile: str) -> dict[str, str]:
    path = user_dictionary_path(profile)
    return {old: "|".join(forms) for old, forms in read_dictionary(path).items()} if path.exists() else {}


def save_user_dictionary(profile: str, entries: Mapping[str, str]) -> None:
    """Replace the user's dictionary. A `Modernizer` made afterwards follows it."""
    path = user_dictionary_path(profile)
    pairs = (("|".join(_forms(old.lower())), "|".join(_forms(new))) for old, new in sorted(entries.items()))
    make_folder(path.parent)
    with replacing(path) as draft:
        draft.write_text("".join(f"{old}\t{new}\n" for old, new in pairs if old and new), encoding="utf-8")
