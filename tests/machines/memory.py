"""A state machine that changes a memory, and compares its look-ups with a scan of a plain list of units."""

import shutil
from collections import defaultdict
from itertools import count
from typing import NamedTuple

from hypothesis import strategies as st
from hypothesis.stateful import invariant, precondition, rule
from rapidfuzz.distance import Levenshtein

from euramis_desk.folders import CACHE_VARIABLE
from euramis_desk.formats.units import Unit, Variant
from euramis_desk.memory import index, shard, sqlite_store, sqlite_writer
from euramis_desk.memory.browsing import Scope
from euramis_desk.memory.lookup import Filter, Lookup, Profile
from euramis_desk.memory.management import plan_deletion, plan_replacement
from euramis_desk.memory.memory import CONFIRMED
from euramis_desk.memory.open import open_memory
from euramis_desk.project.search import Query
from tests.machines.machine import Machine

UNDO_STEPS = 4
# Small letters without accents, so that a score is the plain edit distance. No word is part of another.
WORDS = ["sword", "sward", "guard", "long", "thrust", "长剑很重", "السيف"]

words = st.sampled_from(WORDS)
sources = st.lists(words, min_size=1, max_size=4).map(" ".join)
targets = st.sampled_from(["hut", "stich", "langes schwert", "ort"])
documents = st.sampled_from(["first", "second"])
numbers = st.integers(0, 59)
has_units = precondition(lambda self: self.units)


class Pair(NamedTuple):
    source: str
    target: str
    document: str

    @property
    def unit(self):
        variants = {"en": Variant(self.source), "de": Variant(self.target)}
        return Unit(variants, "en", {"document": self.document, "created": "2020-01-01T00:00:00Z"})


class Stored(NamedTuple):
    pair: Pair
    origin: str
    key: str | None = None
    is_edited: bool = False


pairs = st.builds(Pair, sources, targets, documents)


def score(one, other):
    longer = max(len(one), len(other))
    return 100 * (longer - Levenshtein.distance(one, other)) // longer


class MemoryMachine(Machine):
    """`units` is the model, by id. Each of the `steps` holds the units that it changed, before and after."""

    def __init__(self):
        super().__init__()
        self.patch.setenv(CACHE_VARIABLE, str(self.folder / "cache"))
        for module, name, small in (
            (index, "RECENT_UNITS", 2),
            (index, "_SMALL_SHARD", 3),
            (index, "SHARD_BYTES", 4000),
            (shard, "_SCANNED", 4),
            (shard, "_SCANNED_IF_SELECTED", 4),
            (sqlite_store, "_PAGE", 3),
            (sqlite_writer, "UNDO_STEPS", UNDO_STEPS),
        ):
            self.patch.setattr(module, name, small)
        self.path = self.folder / "memory.edtm"
        self.memory = open_memory(self.path, create=True)
        self.units, self.steps = {}, []
        self.holders = defaultdict(list)  # by unit, the later imports that had it too
        self.ids, self.imports = count(1), count(1)

    def teardown(self):
        self.memory.close()
        super().teardown()

    def _choose(self, number):
        return sorted(self.units)[number % len(self.units)]

    def _twin(self, pair):
        return min((id for id, stored in self.units.items() if stored.pair == pair), default=None)

    def _put(self, changes):
        self.units = {id: stored for id, stored in (self.units | changes).items() if stored}

    def _step(self, changes):
        if changes:
            step = {id: (self.units[id], after) for id, after in changes.items()}
            self.steps = [*self.steps, step][-UNDO_STEPS:]
            self._put(changes)

    @rule(new=st.lists(pairs, max_size=12), known=st.lists(numbers, max_size=3))
    def import_units(self, new, known):
        name = f"{next(self.imports):03}.tmx"
        imported = [*new, *(self.units[self._choose(number)].pair for number in known if self.units)]
        twins = set(filter(None, map(self._twin, imported)))
        added = [pair for pair in dict.fromkeys(imported) if not self._twin(pair)]
        report = self.memory.add([pair.unit for pair in imported], origin=name)
        assert report == (len(added), len(imported) - len(added), 0)
        self._put({next(self.ids): Stored(pair, name) for pair in added})
        for id in twins:
            self.holders[id].append(name)

    @rule(pair=pairs, key=st.sampled_from([None, "row 1", "row 2", "row 3"]))
    def confirm(self, pair, key):
        if key is None and (id := self._twin(pair)):
            assert self.memory.confirm(pair.unit) == id
            return
        id = max((id for id, stored in self.units.items() if key and stored.key == key), default=0) or next(
            self.ids
        )
        assert self.memory.confirm(pair.unit, key=key) == id
        self._put({id: Stored(pair, CONFIRMED, key)})

    @has_units
    @rule(number=numbers, pair=pairs, elsewhere=st.booleans())
    def edit(self, number, pair, elsewhere):
        id = self._choose(number)
        with open_memory(self.path) as other:
            (other if elsewhere else self.memory).update(id, pair.unit)
        self._step({id: self.units[id]._replace(pair=pair, is_edited=True)})

    @has_units
    @rule(old=words, new=words)
    def replace_everywhere(self, old, new):
        self.memory.revise(plan_replacement(self.memory, Query(old), new, language="en"), "replace")
        self._step(
            {
                id: stored._replace(pair=stored.pair._replace(source=stored.pair.source.replace(old, new)))
                for id, stored in self.units.items()
                if old in stored.pair.source and old != new
            }
        )

    @has_units
    @rule(chosen=st.lists(numbers, min_size=1, max_size=3))
    def delete(self, chosen):
        ids = list(map(self._choose, chosen))
        self.memory.delete(*ids)
        self._step(dict.fromkeys(ids))

    @has_units
    @rule(document=documents)
    def delete_a_document(self, document):
        self.memory.revise(plan_deletion(self.memory, Scope(document=document)), "delete")
        self._step({id: None for id, stored in self.units.items() if stored.pair.document == document})

    @has_units
    @rule(number=numbers)
    def remove_an_import(self, number):
        """A unit stays if another import that is still there had it too."""
        name = self.units[self._choose(number)].origin
        others = {stored.origin for stored in self.units.values()} - {name}
        changes = {
            id: next((stored._replace(origin=heir) for heir in self.holders[id] if heir in others), None)
            for id, stored in self.units.items()
            if stored.origin == name
        }
        removed = self.memory.remove_origin(next(one.id for one in self.memory.origins() if one.name == name))
        assert removed == list(changes.values()).count(None)
        self._step(changes)

    @rule()
    def undo(self):
        """A unit that was confirmed anew since then stays as it is."""

        def content(stored):
            return stored and (stored.pair, stored.is_edited)

        undone, step = self.memory.undo(), self.steps.pop() if self.steps else {}
        restored = {id: was for id, (was, now) in step.items() if content(self.units.get(id)) == content(now)}
        assert undone[1:] == (len(restored), len(step) - len(restored)) if step else undone is None
        self._put(restored)

    @rule()
    def compact(self):
        self.memory.compact()
        self.steps = []

    @rule(without_index=st.booleans())
    def reopen(self, without_index):
        self.memory.close()
        if without_index:
            shutil.rmtree(self.folder / "cache", ignore_errors=True)
        self.memory = open_memory(self.path)

    @rule(
        text=sources,
        threshold=st.sampled_from([70, 50, 100]),
        limit=st.sampled_from([99, 1, 3]),
        document=st.none() | documents,
    )
    def look_up(self, text, threshold, limit, document):
        wanted = Filter(only={"document": (document,)} if document else {})
        matches = Lookup([self.memory], "en", "de", Profile(threshold, limit, filter=wanted)).matches(text)
        pairs = [stored.pair for stored in self.units.values() if document in (None, stored.pair.document)]
        scan = {(score(text, source), source, target) for source, target, _ in pairs}
        best = sorted((points for points, *_ in scan if points >= threshold), reverse=True)[:limit]
        found = {(match.score, match.source, match.target) for match in matches}
        assert found <= scan
        assert [match.score for match in matches] == best
        assert len(found) == len(matches)

    @has_units
    @rule(number=numbers)
    def look_up_a_stored_source(self, number):
        self.look_up(self.units[self._choose(number)].pair.source, 70, 99, None)

    @rule(word=words)
    def search_the_concordance(self, word):
        hits = Lookup([self.memory], "en", "de").concordance(word, limit=999)
        scan = {stored.pair[:2] for stored in self.units.values() if word in stored.pair.source.split()}
        assert {(hit.source, hit.target) for hit in hits} == scan

    @invariant()
    def the_memory_holds_the_units(self):
        held = [
            (id, unit.variants["en"].text, unit.variants["de"].text, unit.attributes["document"], origin)
            for unit, _, id, _, origin in self.memory.store.records()
        ]
        assert held == [(id, *stored.pair, stored.origin) for id, stored in sorted(self.units.items())]
        assert len(self.memory) == len(held) == sum(origin.units for origin in self.memory.origins())
        assert self.memory.languages() == dict.fromkeys(["en", "de"] if held else [], len(held))
        assert len(self.memory.undoable()) == len(self.steps)
