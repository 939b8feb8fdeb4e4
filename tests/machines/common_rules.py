"""Rules for the commands that more than one view has."""

from dataclasses import replace

from hypothesis import strategies as st
from hypothesis.stateful import precondition, rule
from PySide6.QtWidgets import QApplication

from euramis_desk.project.cells import Column, Role
from tests.machines import model
from tests.machines.editing import Editing, commands, numbers, offering, pick, places, spans, table_of

grids = st.sampled_from(["align", "translate"])
views = st.sampled_from(["align", "modernize", "translate"])
times = st.sampled_from([1, 2, 3, 99])
sought = st.sampled_from(["a", "sword", "Schwert ", "12", "剑", ".", "b", " ", "und", "1"])
replacements = st.sampled_from(["", "x", "a a", "长", " "])


class CommonRules(Editing):
    copied = None  # the text or the rows on the clipboard

    def enter(self, view):
        """Show a view if the project has it, or else the Align view."""
        self.show(view if offering(view)(self) else "align")

    def is_editable(self, column):
        role, view = self.header.columns[column].role, self.user.window.workspace.view_name
        return view == "align" or role is (Role.TRANSLATION if view == "translate" else Role.MODERNIZATION)

    def typed(self, row, column, start, end, text):
        """The table with `text` in the place of a stretch of a cell, where the view allows that."""
        old = self.table[row][column].text
        new = old[:start] + text + old[end:]
        return model.with_text(self.table, row, column, new) if self.is_editable(column) else self.table

    def without_block(self):
        if self.user.window.workspace.view_name == "align":
            return model.with_rows(self.table, self.view.block, [])
        return model.with_cells(
            self.table, self.view.chosen_rows, [self.view.target], text="", confirmed=False
        )

    # History

    def _retrace(self, command, states, others):
        others.append(self.state)
        self.run(command)
        self.done[command] += 1
        self.state = states.pop()
        self.table = table_of(self.state[1])
        assert self.stored() == self.state

    @precondition(lambda self: self.past)
    @rule(undo=commands("project.undo"), redo=commands("project.redo"), back=times, forth=times | st.just(0))
    def undo_and_redo(self, undo, redo, back, forth):
        for _ in self.past[:back]:
            self._retrace(undo, self.past, self.future)
        for _ in self.future[:forth]:
            self._retrace(redo, self.future, self.past)

    @rule(command=commands("window.close"))
    def reopen_the_project(self, command):
        path = self.user.project.path
        self.action(command).trigger()
        self.user.window.open_files([path])
        self.past, self.future = [], []

    @precondition(lambda self: self.is_thorough)
    @rule(command=commands("project.save_as"))
    def go_on_in_another_file(self, command):
        path = self.folder / f"{self.done['steps']}.edesk"
        self.run(command, self.user.picks(path))
        assert self.user.project.path == path

    # Typing and the clipboard

    @rule(view=grids, place=places, text=st.sampled_from(["q", " q", "Q. ", "ſ", "字", "ب", "7"]))
    def type(self, view, place, text):
        self.enter(view)
        row, column, offset = self.point(place)
        for at, character in enumerate(text, offset):
            with self.edit(self.typed(row, column, at, at, character), continues=True):
                self.user.type(character)

    def select(self, place, size):
        """Select so many characters or tags from the cursor on, and return their place."""
        row, column, start = self.point(place)
        ends = [end for end in model.offsets(self.table[row][column].text) if end >= start]
        self.view.editor.select(end := ends[: size + 1][-1], start)
        return row, column, start, end

    @rule(view=grids, place=places, size=st.integers(1, 12))
    def delete_text(self, view, place, size):
        self.enter(view)
        with self.edit(self.typed(*self.select(place, size), ""), continues=True):
            self.user.press("Del")

    @rule(view=grids, place=places, span=spans.filter(bool))
    def delete_block(self, view, place, span):
        self.enter(view)
        self.point(place, span)
        with self.edit(self.without_block()):
            self.user.press("Del")

    @rule(command=commands("grid.cut", "grid.copy"), view=grids, place=places, size=st.integers(0, 12))
    def copy_text(self, command, view, place, size):
        self.enter(view)
        row, column, start, end = self.select(place, size)
        text = self.table[row][column].text
        start, end = (start, end) if start < end else (0, len(text))
        self.copied = text[start:end] or self.copied
        expected = self.typed(row, column, start, end, "") if command == "grid.cut" else self.table
        with self.edit(expected, continues=True):
            self.run(command)

    @rule(command=commands("grid.cut", "grid.copy"), view=grids, place=places, span=spans.filter(bool))
    def copy_rows(self, command, view, place, span):
        self.enter(view)
        self.point(place, span)
        self.copied = [self.state[1][row] for row in self.view.chosen_rows]
        with self.edit(self.without_block() if command == "grid.cut" else self.table):
            self.run(command)

    @precondition(lambda self: self.copied)
    @rule(command=commands("grid.paste"), view=grids, place=places, span=spans)
    def paste(self, command, view, place, span):
        self.enter(view)
        if (
            isinstance(self.copied, list)
            and self.view.takes_rows
            and len(self.copied[0]) == len(self.columns)
        ):
            self._paste_rows(command, place, span)
            return
        row, column, offset = self.point(place)
        text = self.copied if isinstance(self.copied, str) else QApplication.clipboard().text()
        with self.edit(self.typed(row, column, offset, offset, text), continues=True):
            self.run(command)

    def _paste_rows(self, command, place, span):
        row = self.point(place, span).row
        gone = self.view.block if span else range(row, row)
        new = [tuple(cell._replace(confirmed=False) for cell in cells) for cells in table_of(self.copied)]
        with self.edit(model.with_rows(self.table, gone, new)):
            self.run(command)
        for was, now in zip(self.copied, self.state[1][gone.start :], strict=False):
            assert [(cell.words, cell.breaks) for cell in now] == [(cell.words, cell.breaks) for cell in was]

    # Replacing

    def _begin_replacing(self, command, view, old, new):
        self.enter(view)
        self.run(command)
        bar = self.user.window.workspace.find_bar
        bar.text.setText(old)
        bar.replacement.setText(new)
        bar.match_case.setChecked(True)
        return bar

    @rule(command=commands("project.replace"), view=views, old=sought, new=replacements)
    def replace_all(self, command, view, old, new):
        def replaced(cell):
            tags = [*model.TAG.findall(cell.text), ""]
            runs = (run.replace(old, new) for run in model.TAG.split(cell.text))
            return "".join(run + tag for run, tag in zip(runs, tags, strict=True))

        bar = self._begin_replacing(command, view, old, new)
        with self.edit(
            model.with_texts(self.table, list(filter(self.is_editable, self.view.columns)), replaced)
        ):
            bar.replace_all_button.click()
        bar.dismiss()

    @rule(command=commands("project.replace"), view=views, old=sought, new=replacements)
    def replace_one(self, command, view, old, new):
        bar = self._begin_replacing(command, view, old, new)
        bar.find_next()
        if bar.result.text() != "Not found.":
            row, column, start = self.view.place
            assert self.table[row][column].text.startswith(old, start)
            with self.edit(self.typed(row, column, start, start + len(old), new)):
                bar.replace_button.click()
        bar.dismiss()

    # The header

    @rule(command=commands("project.attributes"), view=views, value=st.sampled_from(["", "I.33", "剑谱"]))
    def describe(self, command, view, value):
        def answer(dialog):
            dialog.form.fields["document"].setText(value)
            self.user.accept(dialog)

        self.enter(view)
        with self.edit(
            self.table, header=replace(self.header, attributes={"document": value} if value else {})
        ):
            self.run(command, answer)

    @precondition(lambda self: not offering("translate")(self))
    @rule(command=commands("project.translate_view"))
    def add_a_translation(self, command):
        def answer(dialog):
            self.user.fill(dialog.language.lineEdit(), "en")
            self.user.accept(dialog)

        header = replace(self.header, columns=(*self.header.columns, Column("en", Role.TRANSLATION)))
        with self.edit([(*row, model.Cell()) for row in self.table], header=header):
            self.run(command, answer)

    @rule(view=views, row=numbers, key=st.sampled_from(["Ctrl+U", "PgUp", "Left", "Down", "Ctrl+End", "Esc"]))
    def look_around(self, view, row, key):
        self.enter(view)
        self.view.jump_to(pick(range(len(self.table)), row))
        self.user.press(key)
