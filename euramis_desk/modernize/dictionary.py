"""Exception dictionaries, the user's own among them: an old word, a tab and its modern forms."""

from collections.abc import Iterator, Mapping
from pathlib import Path

from euramis_desk.errors import InputError
from euramis_desk.folders import user_rules_folder
from euramis_desk.modernize.profiles import FOLDER, Profile
from euramis_desk.modernize.rule_file import Dictionary
from euramis_desk.text.decoding import read_unicode
from euramis_desk.text.rules import read_list, save_own

NOT_A_PAIR = "expected an old word, a tab and its modern form"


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
    for line in read_list(path):
        old, modern, *_ = (*fields(line), "")
        olds, moderns = _forms(old.lower()), _forms(modern)
        if not olds or not moderns:
            raise InputError(path, NOT_A_PAIR, _lines(path).index(line) + 1)
        for word in olds:
            entries[word] = list(dict.fromkeys(entries.get(word, []) + moderns))
    return entries


def profile_entries(profile: Profile) -> Iterator[tuple[str, list[str], Dictionary]]:
    """Each old word of the profile's dictionaries, with its modern forms and its dictionary."""
    for dictionary in profile.dictionaries:
        for path in profile.files(dictionary.file):
            yield from ((old, forms, dictionary) for old, forms in read_dictionary(path).items())


def read_user_dictionary(profile: str) -> dict[str, str]:
    path = user_rules_folder() / _own(profile)
    return {old: "|".join(forms) for old, forms in read_dictionary(path).items()} if path.exists() else {}


def save_user_dictionary(profile: str, entries: Mapping[str, str]) -> None:
    """Give the user's dictionary these entries. Comments and the notes beside unchanged entries stay."""
    path = user_rules_folder() / _own(profile)
    wanted = {old: "|".join(_forms(new)) for olds, new in entries.items() for old in _forms(olds.lower())}
    unchanged = {old for old, new in read_user_dictionary(profile).items() if wanted.get(old) == new}
    lines = []
    for line in _lines(path) if path.exists() else ():
        if not line or line.startswith("#"):
            lines.append(line)
        elif kept := [old for old in _forms(fields(line)[0].lower()) if old in unchanged]:
            lines.append("\t".join(("|".join(kept), *line.split("\t")[1:])))
    lines += (f"{old}\t{new}" for old, new in sorted(wanted.items()) if new and old not in unchanged)
    save_own(_own(profile), "".join(f"{line}\n" for line in lines).encode())


def _own(profile: str) -> str:
    return f"{FOLDER}/{profile}/my-dictionary.tsv"


def _lines(path: Path) -> list[str]:
    return [line.strip() for line in read_unicode(path).splitlines()]


def _forms(text: str) -> list[str]:
    return [" ".join(form.split()) for form in text.split("|") if form.strip()]
