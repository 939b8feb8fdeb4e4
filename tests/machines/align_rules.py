"""Rules for the commands of the Align view."""

from dataclasses import replace
from unittest.mock import ANY

from hypothesis import strategies as st
from hypothesis.stateful import precondition, rule

from euramis_desk.project.cells import Status
from tests.machines import model
from tests.machines.editing import Editing, commands, numbers, offering, pick, places, spans


def is_no_book(self):
    return not offering("modernize")(self)


class AlignRules(Editing):
    def _edit_cell(self, command, place):
        self.show("align")
        row, column, offset = self.point(place)
        expected = getattr(model, command.removeprefix("align."))(self.table, row, column, offset)
        spares_own = command not in ("align.delete_cell", "align.swap_up", "align.swap_down")
        words, is_cut = (
            self.modern_words(),
            any(w.start < offset < w.end for w in self.state[1][row][column].words),
        )
        with self.edit(expected, moves=[other for other in self.columns if spares_own or other != column]):
            self.run(command)
        assert is_cut or command == "align.delete_cell" or self.modern_words() == words

    @rule(command=commands("align.merge_cells", "align.split_cell"), place=places)
    def merge_or_split_a_cell(self, command, place):
        self._edit_cell(command, place)

    @rule(command=commands("align.insert_cell", "align.delete_cell", "align.insert_row"), place=places)
    def insert_or_delete(self, command, place):
        self._edit_cell(command, place)

    @rule(command=commands("align.swap_up", "align.swap_down"), place=places)
    def swap(self, command, place):
        self._edit_cell(command, place)

    @rule(command=commands("align.move_text_up", "align.move_text_down"), place=places)
    def move_text(self, command, place):
        self._edit_cell(command, place)

    @rule(place=places)
    def split_with_enter(self, place):
        self.show("align")
        with self.edit(model.split_cell(self.table, *self.point(place)), moves=self.columns):
            self.user.press("Return")

    @rule(command=commands("align.merge_rows"), place=places, span=spans)
    def merge_rows(self, command, place, span):
        self.show("align")
        self.point(place, span)
        block = self.view.block
        with self.moving_rows(
            model.merge_rows(self.table, range(block.start, max(block.stop, block.start + 2)))
        ):
            self.run(command)

    @rule(command=commands("align.delete_rows"), place=places, span=spans)
    def delete_rows(self, command, place, span):
        self.show("align")
        self.point(place, span)
        with self.edit(model.with_rows(self.table, self.view.block, [])):
            self.run(command)

    @rule(command=commands("project.confirm", "project.reopen"), place=places, span=spans)
    def confirm_or_reopen_rows(self, command, place, span):
        self.show("align")
        self.point(place, span)
        confirmed = command == "project.confirm"
        with self.edit(model.with_cells(self.table, self.view.block, self.columns[1:], confirmed=confirmed)):
            self.run(command)

    @rule(command=commands("project.next_screen"), place=places)
    def review_a_screen(self, command, place):
        self.show("align")
        self.point(place)
        passed = self.view.shown_rows
        with self.edit(self.table):
            self.run(command)
        assert all(self.user.project.overview.status[row] > Status.OPEN for row in passed)

    @precondition(is_no_book)
    @rule(command=commands("align.realign"), place=places, span=spans)
    def realign_some_rows(self, command, place, span):
        self.show("align")
        row = self.point(place, span).row
        self._realign(command, self.view.block if span else range(row, len(self.table)))

    @precondition(is_no_book)
    @rule(command=commands("align.realign_all"))
    def realign_all(self, command):
        self.show("align")
        self._realign(command, range(len(self.table)))

    def _realign(self, command, rows):
        before, size = self.table, len(self.table)
        with self.edit(moves=self.columns):
            self.run(command)
        assert self.table[: rows.start] == before[: rows.start]
        assert self.table[len(self.table) - (size - rows.stop) :] == before[rows.stop :]
        assert list(filter(model.is_pinned, self.table)) == list(filter(model.is_pinned, before))
        assert all(model.letters(self.table, n) == model.letters(before, n) for n in self.columns)

    @precondition(lambda self: is_no_book(self) and len(self.columns) < 4)
    @rule(command=commands("align.add_alignments"), size=st.integers(1, 3), missing=st.none() | numbers)
    def merge_in_an_alignment(self, command, size, missing):
        """It has the same source, cut into rows of another `size`, and perhaps with one of them `missing`."""
        self.show("align")
        texts = [" ".join(model.plain(row[0].text).split()) for row in self.table]
        sources = [text for at in range(0, len(texts), size) if (text := model.join(*texts[at : at + size]))]
        if missing is not None and sources[1:]:
            sources.remove(pick(sources, missing))
        if not (sources and self.action(command).isEnabled()):
            return
        language, before = pick(["fr", "it"], len(self.columns)), self.table
        lines = [
            f"{self.header.languages[0]}\t{language}",
            *(f"{text}\tmot{n}" for n, text in enumerate(sources)),
        ]
        path = self.user.write("other.tsv", "\n".join(lines) + "\n")
        header = replace(self.header, columns=(*self.header.columns, ANY), attributes=ANY)
        # Where the sources differ, the other one may add to this one.
        with self.edit(moves=self.columns[missing is not None :], header=header):
            self.run(command, self.user.picks(path))
        assert model.letters(self.table, -1) == "".join(f"mot{n}" for n in range(len(sources)))
        letters = iter(model.letters(self.table, 0))
        assert all(letter in letters for letter in model.letters(before, 0))
