"""What a profile knows before any training, ready for look-up."""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from euramis_desk.modernize.dictionary import profile_entries, read_user_dictionary
from euramis_desk.modernize.profiles import Profile
from euramis_desk.modernize.rules import Side
from euramis_desk.modernize.word_list import modern_words
from euramis_desk.monitor import SILENT, Monitor
from euramis_desk.words import tr


class Reading(NamedTuple):
    """What a dictionary gives for an old word."""

    modern: str
    rank: int
    title: str


class Knowledge:
    def __init__(self, profile: Profile, monitor: Monitor = SILENT) -> None:
        self.profile = profile
        self.words = modern_words(profile, monitor)
        monitor.progress(tr("Reading the dictionaries"))
        self.readings: dict[str, list[Reading]] = {}  # by plain old word
        self.replacements: dict[str, Reading] = {}  # by modern spelling of the obsolete word
        self.written: dict[str, str] = {}  # how the dictionaries capitalize a modern form
        for old, forms, (_, title, replaces) in profile_entries(profile):
            self._enter(old, forms, title, replaces)
        for file in (each.file for each in profile.dictionaries if not profile.files(each.file)):
            monitor.warn(
                f"The profile {profile.name} names the dictionary {file}, which is not in its folder."
            )
        self.variants: defaultdict[str, list[Reading]] = defaultdict(list)
        for key, readings in zip(
            profile.keys(list(self.readings), Side.OLD), self.readings.values(), strict=True
        ):
            self.variants[key] += readings
        own = read_user_dictionary(profile.name)
        self.own = dict(
            zip(profile.plain(list(own)), (forms.split("|") for forms in own.values()), strict=True)
        )
        self.function_words = frozenset[str]().union(*profile.classes.values())

    def _enter(self, old: str, forms: Sequence[str], title: str, replaces: bool) -> None:
        readings = [Reading(form.lower(), rank, title) for rank, form in enumerate(forms)]
        self.written.update((form.lower(), form) for form in forms if not form.islower())
        if replaces:
            self.replacements[old] = readings[0]
        else:
            self.readings[old] = readings
