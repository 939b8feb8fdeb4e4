"""Whatever edits a project, its memory holds the confirmed wordings and none that were replaced."""

import random
import shutil
from contextlib import suppress
from dataclasses import replace
from datetime import UTC, datetime, timedelta
from itertools import count

import pytest

from euramis_desk.errors import DeskError, StorageError
from euramis_desk.formats.units import Unit, Variant
from euramis_desk.memory.open import open_memory
from euramis_desk.memory.records import Change, checksum
from euramis_desk.project import cell_edits, row_edits, search
from euramis_desk.project.cells import Cell, Column, Header, Role, Status
from euramis_desk.project.edit import Edit, Place, Splice
from euramis_desk.project.file import ProjectFile
from euramis_desk.project.project import Project
from euramis_desk.text.tags import Kind, Tag
from euramis_desk.translate import agreement, confirmed, segments
from euramis_desk.translate.agreement import Agreement
from euramis_desk.translate.confirmed import Confirming
from euramis_desk.translate.job import Sides

TRANSLATION = Header((Column("en", Role.SOURCE, "huts.txt"), Column("de", Role.TRANSLATION)))
ALIGNMENT = Header((Column("en", Role.SOURCE, "en.txt"), Column("de", Role.TRANSLATION, "de.txt")))


def unit(source, target):
    return Unit({"en": Variant(source), "de": Variant(target)}, "en")


class Desk:
    """A project and its memory. Nothing is settled until the memory is looked at."""

    def __init__(self, folder):
        self.path, self.memory = folder / "a.edesk", open_memory(folder / "m.edtm", create=True)

    def begin(self, *lines, header=TRANSLATION, status=Status.OPEN, **settings):
        pairs = enumerate((line.split("|") for line in lines), 1)
        rows = [(Cell(a, link=n), Cell(b, link=n, status=status)) for n, (a, b) in pairs]
        self.project = Project.create(self.path, header, rows)
        self.project.remember(**settings)
        self.reopen()

    def reopen(self, path=None):
        """As after a kill."""
        self.project.close()
        self.project = Project(path or self.path)
        self.agreement = Agreement(self.project)

    def copy(self):
        self.project.close()
        copy = shutil.copy(self.path, self.path.with_name("copy.edesk"))
        self.reopen()
        return copy

    def confirm(self, *rows):
        splices, _ = segments.confirm(self.project, rows, Sides(), propagate=True)
        self.project.apply(Confirming("confirming", splices, rewrites=[1]))

    def type(self, row, text):
        cell = segments.filled(self.project.cell(row, 1), text)
        self.project.apply(Edit("typing", [Splice(1, row, 1, [cell])], rewrites=[1]))

    def replace_all(self, old, new):
        self.project.apply(search.replace_all(self.project, search.Query(old), new)[0])

    def stored(self):
        self.agreement.settle(self.memory, "Ann")
        self.agreement.save()
        return sorted("|".join(one.text for one in each.variants.values()) for each in self.memory.units())


@pytest.fixture
def desk(tmp_path, monkeypatch):
    times = (datetime.now(UTC) + timedelta(seconds=n) for n in count(60))
    monkeypatch.setattr(agreement, "_now", lambda: next(times).strftime("%Y-%m-%dT%H:%M:%SZ"))
    desk = Desk(tmp_path)
    yield desk
    desk.project.close()
    desk.memory.close()


def do_anything(desk, chance):
    project, word = desk.project, chance.choice(["ja", "nein", "so so", ""])
    row, column = chance.randrange(len(project)), chance.randrange(2)
    text = project.cell(row, column).text
    place = Place(row, column, max(text.find(" "), 0))
    rows = range(row, min(row + chance.randint(1, 3), len(project)))
    shifts = (cell_edits.merge, cell_edits.split, cell_edits.insert, cell_edits.delete)
    moves = (cell_edits.move_head_up, cell_edits.move_tail_down, row_edits.insert_row, segments.merge)
    edits = [
        *(lambda edit=edit: edit(project, place) for edit in (*shifts, *moves)),
        lambda: cell_edits.swap(project, place, 1),
        lambda: cell_edits.retype(project, place, f"{text} {word}" if word else "", 0, run=row),
        lambda: row_edits.delete_rows(project, place, range(row, row + 1)),
        lambda: row_edits.set_status(project, rows, chance.choice(list(Status))),
        lambda: segments.split(project, place, Sides()),
        lambda: segments.clear(project, place, rows, 1),
    ]
    steps = [
        *[lambda: project.apply(chance.choice(edits)())] * 5,
        *[lambda: desk.confirm(*rows), project.undo] * 2,
        project.redo,
        lambda: desk.type(row, word),
        lambda: desk.replace_all(chance.choice(["ja", "so", "yes"]), word),
    ]
    with suppress(DeskError):
        chance.choice(steps)()


@pytest.mark.parametrize("seed", range(25))
def test_the_memory_holds_what_shows_as_confirmed_after_any_edits_and_kills(desk, seed):
    chance = random.Random(seed)
    desk.begin(*(chance.choice(["yes yes|ja ja", "yes no|ja nein", f"{n} no|so {n}"]) for n in range(9)))
    for _ in range(80):
        do_anything(desk, chance)
        if chance.random() < 0.05:
            desk.reopen()
        if chance.random() < 0.6:
            shown = zip(desk.project.rows(), desk.project.overview.status_of(1), strict=True)
            units = {
                (source.link, f"{source.text}|{target.text}")
                for (source, target), status in shown
                if status == Status.CONFIRMED and not (source.is_empty or target.is_empty)
            }
            assert desk.stored() == sorted(line for _, line in units)
    assert desk.memory.undoable() == []


def test_replace_all_corrects_the_unit_in_its_place(desk):
    desk.begin("Hut|Hütte", "Big hut|Große Hütte")
    desk.confirm(0, 1)
    desk.stored()
    desk.reopen()
    desk.replace_all("Große", "Weite")
    assert desk.stored() == ["Big hut|Weite Hütte", "Hut|Hütte"]
    assert desk.memory.get(2).unit.variants["de"] == Variant("Weite Hütte", {"translator": "Ann"})


def test_a_change_of_tags_alone_counts(desk):
    desk.begin("Hut|Hütte")
    desk.confirm(0)
    desk.stored()
    tagged = f"Hütte{Tag(Kind.EMPTY, 1)}"
    desk.project.apply(cell_edits.retype(desk.project, Place(0, 1), tagged, 0))
    assert desk.stored() == [f"Hut|{tagged}"]


def test_a_confirmed_row_whose_cells_meet_again_is_stored_again(desk):
    desk.begin("a|A", "b|B", "c|C")
    desk.confirm(1)
    desk.project.apply(Edit("shift", [Splice(0, 0, 0, [Cell()]), Splice(1, 3, 0, [Cell()])]))
    assert desk.stored() == []
    desk.project.apply(Edit("back", [Splice(0, 0, 1, []), Splice(1, 3, 1, [])]))
    assert desk.stored() == ["b|B"]


def test_an_old_text_is_stored_in_its_corrected_modern_spelling(desk):
    roles = (Role.TRANSCRIPTION, Role.MODERNIZATION, Role.TRANSLATION)
    header = Header(tuple(map(Column, ("gmh", "de", "en"), roles)))
    desk.project = Project.create(desk.path, header, [(Cell("haw"), Cell("Haw"), Cell("cut"))])
    desk.reopen()
    desk.project.apply(row_edits.set_status(desk.project, range(1), Status.CONFIRMED, 2))
    assert desk.stored() == ["Haw|cut"]
    desk.project.apply(cell_edits.retype(desk.project, Place(0, 1), "Hau", 0))
    assert desk.stored() == ["Hau|cut"]


def test_only_the_rows_of_an_edit_are_decoded(desk, monkeypatch):
    desk.begin(*(f"{n}|{n}!" for n in range(1000)), status=Status.CONFIRMED)
    made, segment = [], confirmed.Segment
    monkeypatch.setattr(confirmed, "Segment", lambda *fields: made.append(fields) or segment(*fields))
    desk.project.apply(segments.clear(desk.project, Place(0, 1), [3, 900], 1))
    assert [source.text for _, source, *_ in made] == ["3", "900"]


@pytest.mark.parametrize("is_bulk", [False, True])
def test_a_correction_in_the_memory_outlasts_all_edits(desk, is_bulk):
    desk.begin("Hut|Hütte")
    desk.confirm(0)
    desk.stored()
    if is_bulk:
        desk.memory.revise([Change(desk.memory.get(1), unit("Hut", "Berghütte"))], "replace")
        desk.memory.compact()
    else:
        desk.memory.set_text(1, "de", "Berghütte")
    desk.replace_all("Hütte", "Haus")
    assert desk.stored() == ["Hut|Berghütte", "Hut|Haus"]
    desk.replace_all("Haus", "Heim")
    assert desk.stored() == ["Hut|Berghütte", "Hut|Heim"]
    desk.type(0, "")
    assert desk.stored() == ["Hut|Berghütte"]


def test_opening_brings_back_no_deleted_unit_but_confirming_again_does(desk):
    desk.begin("a|A", "b|B")
    desk.confirm(0)
    desk.stored()
    desk.memory.delete(1)
    desk.reopen()
    desk.project.apply(segments.annotate(desk.project, Place(0, 1), 1, "Ask"))
    assert desk.stored() == []
    desk.confirm(0)
    assert desk.stored() == ["a|A"]


def test_units_of_the_first_release_are_followed(desk):
    """There, typing or replacing left the old wording in the memory."""
    for link, (source, target) in enumerate(["aA", "bB", "cC", "dD"], 1):
        desk.memory.confirm(unit(source, target), key=f"k/1/{link}/{checksum(source)}")
    desk.memory.revise([Change(desk.memory.get(4), unit("d", "mended"))], "replace")
    desk.begin("a|A", "b|B", "c|replaced", "d|D", status=Status.CONFIRMED, key="k")
    assert desk.stored() == ["a|A", "b|B", "c|C", "d|mended"]
    desk.type(0, "typed")
    desk.replace_all("B", "E")
    desk.confirm(2, 3)
    assert desk.stored() == ["E|E", "c|replaced", "d|D", "d|mended"]


def test_of_an_alignment_only_what_a_translator_confirmed_is_stored(desk):
    desk.begin("a|x", "b|x", "c|x", header=ALIGNMENT)
    desk.confirm(1)
    desk.project.apply(row_edits.set_status(desk.project, range(3), Status.CONFIRMED))
    assert desk.stored() == ["b|x"]
    desk.reopen()
    desk.replace_all("x", "y")
    desk.replace_all("b", "d")
    assert desk.stored() == ["d|y"]


def test_the_key_and_the_note_are_on_disk_before_the_edit(desk, monkeypatch):
    def fail(*_):
        raise StorageError(desk.path, "cannot be written")

    desk.begin("a|A")
    desk.confirm(0)
    desk.reopen()
    with monkeypatch.context() as patch:
        patch.setattr(ProjectFile, "save", fail)
        with pytest.raises(StorageError):
            desk.replace_all("A", "B")
    desk.reopen()
    assert desk.stored() == ["a|A"]


@pytest.mark.parametrize("is_settled", [False, True])
def test_opening_an_old_copy_changes_nothing(desk, is_settled):
    desk.begin("a|one", "b|two")
    desk.confirm(0, 1)
    desk.stored()
    desk.replace_all("one", "eins")
    desk.type(1, "")
    if is_settled:
        desk.stored()
    copy = desk.copy()
    desk.replace_all("eins", "Eins!")
    desk.type(1, "two")
    desk.confirm(1)
    desk.stored()
    desk.reopen(copy)
    assert desk.stored() == ["a|Eins!", "b|two"]


def test_opening_the_state_from_before_a_bulk_change_leaves_the_newer_units(desk):
    desk.begin("a|one")
    desk.confirm(0)
    desk.stored()
    desk.replace_all("one", "eins")
    restored = desk.path.with_name("restored.edesk")
    desk.project.as_of(desk.project.history()[-1].version).save_copy(restored, desk.project.view.copy())
    desk.stored()
    desk.reopen(restored)
    assert (desk.project.cell(0, 1).text, desk.stored()) == ("one", ["a|eins"])


def test_two_copies_that_went_their_own_ways_each_follow_their_own_unit(desk):
    desk.begin("a|one")
    desk.confirm(0)
    desk.stored()
    copy = desk.copy()
    for path, old, new in [(None, "one", "x"), (copy, "one", "y"), (None, "x", "z")]:
        desk.reopen(path)
        desk.replace_all(old, new)
        desk.stored()
    assert desk.stored() == ["a|y", "a|z"]


def test_an_outdated_unit_leaves_a_memory_that_is_no_longer_the_first(desk, tmp_path):
    desk.begin("a|one", header=replace(TRANSLATION, attributes={"translator": "Bob"}))
    desk.confirm(0)
    desk.stored()
    desk.replace_all("one", "two")
    with open_memory(tmp_path / "new.edtm", create=True) as first:
        desk.agreement.settle(first, "Ann", [desk.memory])
        assert [one.variants["de"] for one in first.units()] == [Variant("two", {"translator": "Bob"})]
    assert desk.stored() == []


def test_a_shared_memory_follows_while_its_server_is_away(desk, team):
    team.share()
    desk.memory.close()
    desk.memory = team.open("ann", "legal")
    desk.begin("a|one", "b|two")
    desk.confirm(0, 1)
    desk.stored()
    desk.memory.store.line.synchronize()
    team.server.stop()
    desk.replace_all("one", "eins")
    desk.type(1, "")
    assert desk.stored() == ["a|eins"]
    team.server.start()
    desk.memory.store.line.synchronize()
    assert [one.variants["de"].text for one in team.open("bob", "legal").units()] == ["eins"]
