"""What the rules of all three views share: the window, the model's history, and what must always hold."""

import math
from collections import Counter
from contextlib import contextmanager
from itertools import pairwise, zip_longest

from hypothesis import strategies as st
from hypothesis.stateful import initialize, invariant
from PySide6.QtCore import QEvent
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QApplication

from euramis_desk.formats.units import Unit, Variant
from euramis_desk.memory.open import open_memory
from euramis_desk.project import column
from euramis_desk.project.cells import Role, Status
from euramis_desk.project.edit import Place
from euramis_desk.project.project import Project
from euramis_desk.ui.grid import view as grid
from euramis_desk.ui.translate.assembling import OFFER_SUGGESTIONS
from tests.machines import model
from tests.machines.machine import Machine
from tests.ui.user import User

DRIVEN = set()  # the ids of the commands that some rule runs

numbers = st.integers(0, 59)  # each is taken modulo the number of things to choose from
# None leaves the cursor where the last command put it.
places = st.none() | st.tuples(numbers, numbers, numbers) | st.tuples(numbers, numbers, st.just(-1))
spans = st.sampled_from([0, 1, 2, -1, 20])  # of rows beside the cursor's


def commands(*ids):
    DRIVEN.update(ids)
    return st.sampled_from(ids)


def pick(things, number):
    return things[number % len(things)]


def offering(view):
    return lambda self: self.user.window.workspace.offers(view)


def table_of(rows):
    return [tuple(model.Cell(c.text, c.status is Status.CONFIRMED, c.note) for c in row) for row in rows]


def assert_same(found, expected):
    for number, (one, other) in enumerate(zip_longest(found, expected)):
        assert one == other, f"item {number} is\n{one}\nand should be\n{other}"


class Editing(Machine):
    """`table` is the model. `past` and `future` hold the whole states that Undo and Redo must bring back."""

    def __init__(self):
        super().__init__()
        self.patch.setattr(column, "CHUNK_CELLS", 3)
        self.patch.setattr(grid, "_PAUSE_SECONDS", math.inf)  # or the clock would decide what Undo takes back
        OFFER_SUGGESTIONS.set(False)
        QApplication.clipboard().clear()
        self.user = User(self.folder)
        self.user.window.setUpdatesEnabled(self.is_thorough)  # painting takes a third of the time
        self.past, self.future = [], []

    def teardown(self):
        try:
            if popup := QApplication.activePopupWidget():
                popup.close()
            self.user.leave()
            QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
        finally:
            QApplication.clipboard().clear()
            super().teardown()

    @initialize(project=st.runner().flatmap(lambda self: self.projects))
    def open(self, project):
        header, rows = project
        path, memory = self.folder / "work.edesk", self.folder / "memory.edtm"
        _remember_translations(memory, header, rows)
        with Project.create(path, header, rows) as created:
            created.remember(memories=[str(memory)])
        self.user.window.open_files([path])
        self.state, self.table = (header, rows), table_of(rows)

    @property
    def view(self):
        return self.user.view

    @property
    def header(self):
        return self.state[0]

    @property
    def columns(self):
        return range(len(self.header.columns))

    def stored(self):
        return self.user.project.header, self.user.project.rows()

    # Acting

    def action(self, command):
        return self.user.window.findChild(QAction, command)

    def run(self, command, *answers):
        """`answers` are for the dialogs that the command opens."""
        self.user.answer(*answers)
        self.action(command).trigger()
        self.latest = command

    def show(self, view):
        if self.user.window.workspace.view_name != view:
            self.action(f"project.{view}_view").trigger()

    def point(self, place, span=0):
        """Put the cursor into a grid, with `span` more rows selected, and return where the user sees it."""
        view = self.view
        if place is None:
            view.go_to(view.place)
        else:
            row, column = pick(view.listed, place[0]), pick(view.columns, place[1])
            view.go_to(Place(row, column, pick(model.offsets(self.table[row][column].text), place[2])))
        view.editor.select(view.editor.offset, view.editor.offset)
        if span:
            view.move_by(span, extend=True)
        return view.place._replace(offset=view.editor.offset)

    # Checking

    @contextmanager
    def edit(self, expected=None, *, moves=(), header=None, continues=False):
        """Around one step of the history, after which the table is as `expected`.

        The columns in `moves` keep their text and notes. Typing `continues` the step before it, or may.
        """
        before, table, depth = self.state, self.table, len(self.user.project.undoable)
        yield
        self.raise_faults()
        self.done[self.latest] += self.stored() != before
        self.state = self.stored()
        self.table = table_of(self.state[1])
        assert_same([self.header], [header or before[0]])
        assert_same(self.table, expected or self.table)
        for number in moves:
            assert _bare(self.table, number) == _bare(table, number)
            assert model.notes(self.table, number) == model.notes(table, number)
        steps = len(self.user.project.undoable) - depth
        assert steps in ((0, 1) if continues or self.state == before else (1,))
        self.past += [before] * steps
        if steps or self.state != before:
            self.future.clear()

    @contextmanager
    def moving_rows(self, expected=None):
        """Whole rows are cut or joined, so modernized words still point at their transcription."""
        words, strays = self.modern_words(), self.stray_words()
        with self.edit(expected, moves=self.columns):
            yield
        assert self.modern_words() == words
        assert strays or not self.stray_words()

    def modern_words(self):
        """Each with its old form, and with the text that its offsets point at."""
        cells = (cell for row in self.state[1] for cell in row)
        words = (
            (word.old, cell.text[word.start : word.end].strip()) for cell in cells for word in cell.words
        )
        return Counter((old, text) for old, text in words if text)

    def stray_words(self):
        """Those whose transcription is not where they say, as after the Align view has changed it."""
        pairs = ((row[0], word) for row in self.state[1] for word in row[1].words)
        return [
            word
            for old, word in pairs
            if word.old_start < 0 or not old.text.startswith(word.old, word.old_start)
        ]

    @invariant()
    def nothing_happens_between_edits(self):
        self.latest = None  # the command to which the next edit is counted
        QApplication.processEvents()
        self.raise_faults()
        assert self.stored() == self.state
        assert not self.user.messages

    @invariant()
    def tags_are_whole_and_offsets_lie_between_them(self):
        for cell in (cell for row in self.state[1] for cell in row):
            assert not set(model.plain(cell.text)) & set("\ufdd0\ufdd1\ufdd2\ufffc")
            ends = [end for word in cell.words for end in (word.start, word.end)]
            assert ends == sorted(ends)
            assert {*ends, *cell.breaks} <= set(model.offsets(cell.text))

    @invariant()
    def the_cursor_is_not_inside_a_tag(self):
        row, column, offset = self.view.place
        assert min(offset, len(self.table[row][column].text)) in model.offsets(self.table[row][column].text)

    @invariant()
    def confirmed_rows_are_pinned(self):
        assert self.user.project.overview.pinned.tolist() == list(map(model.is_pinned, self.table))

    @invariant()
    def the_screen_shows_the_table(self):
        view = self.view
        if isinstance(view, grid.GridView):
            rows = [row for row in view.shown_rows if row in view.listed]
            shown = [[editor.text for editor in editors] for editors in view.page.editors[: len(rows)]]
            assert shown == [[self.table[row][column].text for column in view.columns] for row in rows]


def _bare(table, column):
    return model.plain(model.letters(table, column))


def _remember_translations(path, header, rows):
    """A memory with matches for the sources of single rows, and of two together."""
    source = header.column_of(Role.MODERNIZATION) or 0
    texts = [row[source].text for row in rows]
    texts = [*texts[::2], *(model.join(*pair) for pair in list(pairwise(texts))[1::2])]
    language = header.languages[source]
    others = {"en", *header.languages[source:]} - {language}
    units = (
        Unit(
            {language: Variant(text), **{other: Variant(f"{text} {n}x") for other in sorted(others)}},
            language,
        )
        for n, text in enumerate(texts)
    )
    with open_memory(path, create=True) as memory:
        memory.add(units, origin="earlier work")
