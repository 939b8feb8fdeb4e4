"""Searching across spelling variants: old text is compared in its modern spelling, and shown as written."""

import threading
from collections.abc import Mapping, Sequence
from itertools import islice

from euramis_desk.modernize.dictionary import read_dictionary
from euramis_desk.modernize.modernizer import Modernizer
from euramis_desk.modernize.pages import modernize_cells
from euramis_desk.modernize.profiles import Profile, load_profile, profiles
from euramis_desk.modernize.word_list import modern_words, needs_building
from euramis_desk.monitor import SILENT, Monitor
from euramis_desk.phrases.term_words import key_of, words
from euramis_desk.processes import in_process
from euramis_desk.project.cells import Cell
from euramis_desk.text.languages import base, normalize

_SAMPLE_TEXTS, _SAMPLE_WORDS = 200, 5000
_OLD_FORM_SHARE, _OLD_FORMS = 0.04, 2
_CHANGED_SHARE = 0.2
_MANY_TEXTS = 100


class Speller:
    """Loads its modernizer when first needed, and remembers what it has modernized. Safe on any thread."""

    def __init__(self, profile: str, *, apart: bool = False) -> None:
        """`apart` spares the window: long work is then done in a process of its own."""
        self.profile, self._apart = profile, apart
        self.corrections: Mapping[str, str] = {}  # a project's; they may be replaced at any time
        self._applied: Mapping[str, str] = self.corrections
        self._modernizer: Modernizer | None = None
        self._known: dict[str, Cell] = {}
        self._lock = threading.Lock()

    def cells(self, texts: Sequence[str], monitor: Monitor = SILENT) -> list[Cell]:
        """Each text in modern spelling, with the old word that each word stands for."""
        with self._lock:
            if self._applied != self.corrections:
                self._applied, self._known = self.corrections, {}
            if new := [text for text in dict.fromkeys(texts) if text not in self._known]:
                self._known.update(zip(new, self._modernized(new, monitor), strict=True))
            return [self._known[text] for text in texts]

    def _modernized(self, texts: Sequence[str], monitor: Monitor) -> list[Cell]:
        if self._apart and (
            len(texts) >= _MANY_TEXTS or (not self._modernizer and needs_building(load_profile(self.profile)))
        ):
            return in_process(_modernized_anew, self.profile, texts, self._applied, monitor=monitor)
        self._modernizer = self._modernizer or Modernizer(self.profile, monitor=monitor)
        return modernize_cells(self._modernizer, list(map(Cell, texts)), self._applied, monitor=monitor)

    def modern(self, text: str, monitor: Monitor = SILENT) -> str:
        return self.cells([text], monitor)[0].text

    def is_old(self, texts: Sequence[str], monitor: Monitor = SILENT) -> bool:
        """Whether modernizing changes much. It changes a few words even of a modern text."""
        changed = [
            key_of(word.old) != key_of(cell.text[word.start : word.end])
            for cell in self.cells(texts, monitor)
            for word in cell.words
        ]
        return sum(changed) > _CHANGED_SHARE * len(changed)


def _modernized_anew(
    profile: str, texts: Sequence[str], corrections: Mapping[str, str], monitor: Monitor
) -> list[Cell]:
    speller = Speller(profile)
    speller.corrections = corrections
    return speller.cells(texts, monitor)


def old_span(modern: Cell, start: int, end: int) -> tuple[int, int] | None:
    """Where a stretch of a modernized cell stands in the transcription, unless it was typed anew."""
    inside = [word for word in modern.words if word.start < end and start < word.end]
    return (inside[0].old_start, inside[-1].old_start + len(inside[-1].old)) if inside else None


def old_profile(texts: Sequence[str], language: str, monitor: Monitor = SILENT) -> Profile | None:
    """The profile whose old forms, such as `vnd`, abound in a text. Most texts need no word list to tell."""
    spread = texts[:: len(texts) // _SAMPLE_TEXTS + 1]
    keys = list(islice((word.key for text in spread for word in words(text)), _SAMPLE_WORDS))

    def abound(found: Sequence[str]) -> bool:
        return len(found) >= _OLD_FORM_SHARE * len(keys) and len(set(found)) >= _OLD_FORMS

    for profile in profiles():
        if normalize(language) == normalize(profile.old_language):
            return profile
        forms = _old_forms(profile) if base(profile.modern_language) == base(language) else set()
        if abound(found := [key for key in keys if key in forms]):
            today = modern_words(profile, monitor)  # `kunde` is an old verb, but also a modern noun
            if abound([key for key in found if not today[key].frequency]):
                return profile
    return None


def _old_forms(profile: Profile) -> set[str]:
    paths = (
        path for file, _, replaces in profile.dictionaries if not replaces for path in profile.files(file)
    )
    entries = [entry for path in paths for entry in read_dictionary(path).items()]
    modern = {key_of(form) for _, forms in entries for form in forms}
    # Two letters are too often an abbreviation or a foreign word.
    return {key_of(old) for old, _ in entries if len(old) > 2} - modern
