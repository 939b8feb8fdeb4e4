"""The steps that Undo takes back. A memory stores their labels in English, for good."""

import re
from collections.abc import Callable, Mapping, Sequence

from euramis_desk.words import counted, tr

_TITLES = {  # the first that fits
    r"edit unit (?P<number>\d+)": tr("editing unit {number}"),
    r"edit (?P<document>.*)": tr("realigning the document “{document}”"),
    r"delete unit (?P<number>\d+)": tr("deleting unit {number}"),
    r"delete document (?P<document>.*)": tr("deleting the document “{document}”"),
    r"delete documents": tr("deleting several documents"),
    r"delete": tr("deleting units"),
    r"remove (?P<origin>.*)": tr("removing the import “{origin}”"),
    r"replace (?P<old>.*?) by (?P<new>.*)": tr("replacing “{old}” with “{new}”"),
    r"map (?P<foreign>.*) to (?P<key>\w+)": tr("mapping “{foreign}” to {key}"),
    r"set (?P<key>\w+) to (?P<value>.*)": tr("setting {key} to “{value}”"),
    r"harmonize (?P<key>.*)": tr("harmonizing the values of {key}"),
}


def deletion_label(documents: Sequence[str]) -> str:
    return "delete documents" if documents[1:] else f"delete document {documents[0]}"


def step_title(label: str, titles: Mapping[str, Callable[[str], str]]) -> str:
    """A label in the user's language. `titles` says how to show some of its fields, such as `key`."""
    if found := re.fullmatch(r"delete (\d+) units", label):
        return counted(int(found[1]), "deleting {n} unit", "deleting {n} units")
    for pattern, title in _TITLES.items():
        if found := re.fullmatch(pattern, label, re.DOTALL):
            return title.format_map(
                {name: titles.get(name, str)(text) for name, text in found.groupdict().items()}
            )
    return label
