"""Rules for the commands of the Translate view."""

from contextlib import contextmanager
from unittest.mock import ANY

from hypothesis import strategies as st
from hypothesis.stateful import precondition, rule
from PySide6.QtWidgets import QApplication, QLineEdit

from euramis_desk.phrases.glossary import Entry
from euramis_desk.translate.dictionaries import own_folder
from euramis_desk.ui.translate.assembling import OFFER_SUGGESTIONS
from tests.machines import model
from tests.machines.editing import Editing, commands, numbers, offering, pick, places, spans
from tests.machines.projects import WORDS

in_a_translation = precondition(offering("translate"))


class TranslateRules(Editing):
    def __init__(self):
        super().__init__()
        own_folder().mkdir(parents=True)
        for language in ("en", "de"):  # in which every word is a letter longer, so all have a correction
            words = [f"{word}e" for word in WORDS[language]]
            (own_folder() / f"{language}.aff").write_text("SET UTF-8\n", "utf-8")
            (own_folder() / f"{language}.dic").write_text("\n".join([str(len(words)), *words]), "utf-8")

    def point_at_segment(self, place, span=0):
        """Return the cursor's row, and the columns of its source and its translation."""
        self.show("translate")
        return self.point(place, span).row, *self.view.sides

    def translated(self, row, target, text):
        return model.with_cells(self.table, [row], [target], text=text, confirmed=False)

    def inserted(self, row, target, text):
        (start, end), old = self.view.target_span, self.table[row][target].text
        return self.translated(row, target, old[:start] + text + old[end:])

    @in_a_translation
    @rule(command=commands("translate.copy_source"), place=places)
    def copy_the_source(self, command, place):
        row, source, target = self.point_at_segment(place)
        with self.edit(self.translated(row, target, self.table[row][source].text)):
            self.run(command)

    @in_a_translation
    @rule(command=commands("translate.insert_tab"), place=places)
    def insert_a_tab(self, command, place):
        row, _, target = self.point_at_segment(place)
        with self.edit(self.inserted(row, target, "\t")):
            self.run(command)

    @in_a_translation
    @rule(command=commands("translate.place_tag"), place=places)
    def place_a_tag(self, command, place):
        row, source, target = self.point_at_segment(place)
        tags = {tag for column in (source, target) for tag in model.TAG.findall(self.table[row][column].text)}
        with self.edit(model.with_text(self.table, row, target, ANY), moves=self.columns):
            self.run(command)
        assert set(model.TAG.findall(self.table[row][target].text)) <= tags

    @in_a_translation
    @rule(command=commands("translate.edit_note"), place=places, note=st.sampled_from(["", "check", "问"]))
    def annotate(self, command, place, note):
        def answer(dialog):
            dialog.findChild(QLineEdit).setText(note)
            self.user.accept(dialog)

        row, _, target = self.point_at_segment(place)
        with self.edit(model.with_cells(self.table, [row], [target], note=note)):
            self.run(command, answer)

    @in_a_translation
    @rule(command=commands("project.confirm"), place=places, span=spans)
    def confirm_segments(self, command, place, span):
        """Repetitions may be filled, unless a person has typed or confirmed their translation."""
        _, source, target = self.point_at_segment(place, span)
        rows = [row for row in self.view.chosen_rows if self.table[row][target].text.strip()]
        sources = [model.plain(row[source].text).strip() for row in self.table]
        expected = model.with_cells(self.table, rows, [target], confirmed=True)
        for row, cell in enumerate(cells[target] for cells in self.state[1]):
            is_free = not cell.text.strip() or (cell.basis and not expected[row][target].confirmed)
            if is_free and sources[row] in (sources[confirmed] for confirmed in rows):
                expected = model.with_text(expected, row, target, ANY)
        with self.edit(expected):
            self.run(command)

    @in_a_translation
    @rule(command=commands("project.reopen"), place=places, span=spans)
    def reopen_segments(self, command, place, span):
        _, _, target = self.point_at_segment(place, span)
        with self.edit(model.with_cells(self.table, self.view.chosen_rows, [target], confirmed=False)):
            self.run(command)

    @in_a_translation
    @rule(command=commands("translate.merge_segments"), place=places)
    def merge_segments(self, command, place):
        row, *_ = self.point_at_segment(place)
        paragraphs = {cells[0].paragraph for cells in self.state[1][row : row + 2]}
        stays = row + 1 == len(self.table) or (
            len(paragraphs) > 1 and self.header.columns[0].file == "page.html"
        )
        merged = model.with_rows(self.table, range(row, row + 2), [(model.moved(ANY),) * len(self.columns)])
        with self.moving_rows(self.table if stays else merged):
            self.run(command)

    @in_a_translation
    @rule(command=commands("translate.split_segment"), place=places, at=numbers | st.none())
    def split_a_segment(self, command, place, at):
        row, source, _ = self.point_at_segment(place)
        _, column, offset = self.point(None if at is None else (self.view.listed.index(row), source, at))
        parts = [model.plain(part).strip() for part in model.cut(self.table[row][source].text, offset)]
        splits = column == source and all(parts)
        expected = model.with_cells(
            model.split_row(self.table, row, {}), [row, row + 1], {0, source}, text=ANY
        )
        is_cut = any(word.start < offset < word.end for word in self.state[1][row][source].words)
        step = (
            self.edit(expected, moves=self.columns)
            if splits and is_cut
            else self.moving_rows(expected if splits else self.table)
        )
        with step:
            self.run(command)
        assert (
            not splits
            or [model.plain(cells[source].text).strip() for cells in self.table[row : row + 2]] == parts
        )

    @contextmanager
    def filling(self, target, expected=None):
        """A match for two segments joins their rows. No other column changes, and no note is lost."""
        notes = model.notes(self.table, target)
        with self.edit(expected, moves=[column for column in self.columns if column != target]):
            yield
        assert model.notes(self.table, target) == notes

    @in_a_translation
    @rule(
        command=commands("translate.take_match_1")
        | commands(*(f"translate.take_match_{n}" for n in range(2, 10))),
        place=places,
    )
    def take_a_match(self, command, place):
        row, _, target = self.point_at_segment(place)
        self.user.wait(lambda: self.view.matches is not None)
        expected = self.table
        for match in self.view.matches[int(command[-1]) - 1 :][:1]:
            joined = model.with_rows(
                self.table, range(row, row + 2), [(model.moved(ANY),) * len(self.columns)]
            )
            expected = joined if match.segments > 1 else self.translated(row, target, ANY)
        with self.filling(target, expected):
            self.run(command)

    @in_a_translation
    @rule(command=commands("translate.pretranslate"), place=places)
    def pretranslate(self, command, place):
        _, _, target = self.point_at_segment(place)
        kept = [row for row in self.table if row[target].text.strip()]
        with self.filling(target):
            self.run(command, self.user.accept)
        rows = iter(self.table)
        assert all(row in rows for row in kept)

    @precondition(lambda self: self.is_thorough and offering("translate")(self))
    @rule(command=commands("translate.take_suggestion"), place=places)
    def take_a_suggestion(self, command, place):
        row, _, target = self.point_at_segment(place)
        offers = self.view.offers
        self.run("translate.offer_suggestions")
        self.user.wait(
            lambda: offers.assembling.ready and offers.matches is not None and not offers._is_assembling
        )
        with self.edit(
            self.translated(row, target, offers.suggestion.target) if offers.suggestion else self.table
        ):
            self.run(command)
        OFFER_SUGGESTIONS.set(False)

    @in_a_translation
    @rule(command=commands("translate.correct_spelling"), place=places)
    def correct_a_misspelt_word(self, command, place):
        self.point_at_segment(place)
        self.run(command)
        if menu := QApplication.activePopupWidget():
            (row, target, _), (start, end), first = self.view.place, self.view.target_span, menu.actions()[0]
            tags = "".join(model.TAG.findall(self.table[row][target].text[start:end]))
            with self.edit(
                self.inserted(row, target, first.text() + tags) if first.isEnabled() else self.table
            ):
                first.trigger()
                menu.close()

    @in_a_translation
    @rule(command=commands("terms.insert_translation"), place=places)
    def insert_a_term(self, command, place):
        row, _, target = self.point_at_segment(place)
        terms, text = self.view.shelf.terminology, self.view.source_text
        terms.change(target, added=[Entry("sword", "Schwert"), Entry("Schwert", "sword")])
        self.user.wait(
            lambda: terms.finder(target).terms_in("sword") and terms.finder(target).terms_in("Schwert")
        )
        found = {new for each in terms.finder(target).terms_in(text) for new in each.translations}
        if len(found) == 1:
            with self.edit(self.inserted(row, target, *found)):
                self.run(command)

    @in_a_translation
    @rule(command=commands("translate.filter_segments"), kind=numbers)
    def filter_segments(self, command, kind):
        self.show("translate")
        self.run(command)
        box = self.view.filter_bar.kind
        box.setCurrentIndex(pick(range(box.count()), kind))
        self.view.take_keyboard()
