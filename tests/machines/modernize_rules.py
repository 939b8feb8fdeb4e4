"""Rules for the commands of the Modernize view, whose transcription is column 0 and modern text column 1."""

from contextlib import contextmanager
from dataclasses import replace
from unittest.mock import ANY

from hypothesis import strategies as st
from hypothesis.stateful import precondition, rule

from euramis_desk.modernize.dictionary import read_user_dictionary
from euramis_desk.project.cells import CORRECTED
from euramis_desk.project.edit import Place
from euramis_desk.ui.modernize.method import Method
from tests.machines import model
from tests.machines.editing import Editing, commands, numbers, offering, pick

in_a_book = precondition(offering("modernize"))
words = st.none() | st.tuples(numbers, numbers)  # a row, and a word in it
spellings = st.sampled_from(["Krücke", "x", "zu Hand", "und"])


_loaded = {}


def _load_once(method, monitor, load=Method.load):
    """Loading takes longer than any edit."""
    key = method, *read_user_dictionary(method.profile).items()
    if key not in _loaded:
        _loaded[key] = load(method, monitor)
    return _loaded[key]


class ModernizeRules(Editing):
    def __init__(self):
        super().__init__()
        if not self.is_thorough:
            self.patch.setattr(Method, "load", _load_once)

    def point_at_word(self, word):
        """Return the cursor's row, and its word if the row has any."""
        self.show("modernize")
        if word is not None:
            row = pick(range(len(self.table)), word[0])
            starts = [each.start for each in self.state[1][row][1].words] or [0]
            self.view.go_to(Place(row, 1, pick(starts, word[1])))
        self.view.take_keyboard()
        return self.view.place.row, self.view.spot and self.view.spot.word

    def corrected(self, row, word, text):
        old = self.table[row][1].text
        return model.with_text(self.table, row, 1, old[: word.start] + text + old[word.end :])

    def _own_words(self):
        """For each row, the user's spellings of the words that its transcription still has."""
        strays = self.stray_words()
        return [
            []
            if set(strays) & set(cell.words)
            else [cell.text[w.start : w.end] for w in cell.words if w.origin == CORRECTED]
            for _, cell, *_ in self.state[1]
        ]

    @contextmanager
    def respelling(self, row=None, **header):
        """The modernizer chooses, but confirmed rows and the user's own spellings stay, except in `row`."""
        expected = model.with_texts(self.table, [1], lambda cell: cell.text if cell.confirmed else ANY)
        own, strays = self._own_words(), self.stray_words()
        expected = expected if row is None else model.with_text(expected, row, 1, ANY)
        with self.edit(expected, header=replace(self.header, **header)):
            yield
        for number, spellings in enumerate(own):
            assert number == row or all(text in self.table[number][1].text for text in spellings)
        assert strays or not self.stray_words()

    @in_a_book
    @rule(command=commands("modernize.correct_word"), word=words, text=spellings)
    def correct_here(self, command, word, text):
        row, word = self.point_at_word(word)
        if word:
            with self.edit(self.corrected(row, word, text)):
                self.run(command)
                self.user.type(text)
                self.user.press("Return")

    @in_a_book
    @rule(command=commands("modernize.correct_word"), word=words, text=spellings)
    def correct_everywhere(self, command, word, text):
        row, word = self.point_at_word(word)
        if word:
            with self.respelling(row, corrections=ANY):
                self.run(command)
                self.user.type(text)
                self.user.press("Shift+Return")
            assert text.lower() in self.table[row][1].text.lower()

    @in_a_book
    @rule(command=commands(*(f"modernize.take_alternative_{n}" for n in range(1, 10))), word=words)
    def take_an_alternative(self, command, word):
        row, word = self.point_at_word(word)
        old = self.table[row][1].text
        with self.edit(model.with_text(self.table, row, 1, ANY)):
            self.run(command)
        new = self.table[row][1].text
        assert new.startswith(old[: word.start]) and new.endswith(old[word.end :]) if word else new == old

    @in_a_book
    @rule(command=commands("modernize.review_words"), doubt=numbers, text=spellings, unticks=st.booleans())
    def review_a_doubtful_word(self, command, doubt, text, unticks):
        def answer(dialog):
            if doubts := dialog.words.doubts:
                dialog.words.go_to(doubt % len(doubts))
                self.user.type(text)
                self.user.press(*["Tab", "Space"] * unticks, "Return")

        self.show("modernize")
        with self.respelling(corrections=ANY):
            self.run(command, answer)

    @in_a_book
    @rule(
        command=commands("modernize.edit_row"),
        word=words,
        column=st.integers(0, 1),
        at=numbers,
        text=st.sampled_from(["e", " vnd ", ",", "[3v] "]),
    )
    def edit_a_row(self, command, word, column, at, text):
        def answer(dialog):
            editor = (dialog.old, dialog.modern)[column]
            editor.setFocus()
            editor.select(offset, offset)
            self.user.type(text)
            self.user.accept(dialog)

        row, _ = self.point_at_word(word)
        old, strays = self.table[row][column].text, self.stray_words()
        offset = pick(model.offsets(old), at)
        expected = model.with_text(self.table, row, 1, ANY)
        with self.edit(model.with_text(expected, row, column, old[:offset] + text + old[offset:])):
            self.run(command, answer)
        assert strays or not self.stray_words()

    @in_a_book
    @rule(command=commands("modernize.split_row"), word=words)
    def split_before_a_word(self, command, word):
        row, word = self.point_at_word(word)
        splits = word and self.view.spot.number and word.start < word.end and word not in self.stray_words()
        with self.moving_rows(
            model.split_row(self.table, row, {0: word.old_start, 1: word.start}) if splits else self.table
        ):
            self.run(command)

    @in_a_book
    @rule(command=commands("modernize.merge_rows"), word=words)
    def merge_with_the_row_below(self, command, word):
        row, _ = self.point_at_word(word)
        with self.moving_rows(model.merge_rows(self.table, range(row, row + 2))):
            self.run(command)

    @in_a_book
    @rule(command=commands("project.confirm", "project.reopen"), word=words)
    def confirm_or_reopen_a_modernization(self, command, word):
        row, _ = self.point_at_word(word)
        with self.edit(model.with_cells(self.table, [row], [1], confirmed=command == "project.confirm")):
            self.run(command)

    @in_a_book
    @rule(command=commands("modernize.run_again"))
    def modernize_again(self, command):
        self.show("modernize")
        with self.respelling():
            self.run(command)

    @in_a_book
    @rule(
        command=commands("modernize.edit_dictionary"), old=st.sampled_from(["vnd", "kruck"]), text=spellings
    )
    def add_to_the_dictionary(self, command, old, text):
        def answer(dialog):
            dialog.old.setText(old)
            dialog.modern.setText(text)
            self.user.click_button(dialog, "Add")
            self.user.accept(dialog)

        self.show("modernize")
        with self.respelling(
            corrections={key: new for key, new in self.header.corrections.items() if key != old}
        ):
            self.run(command, answer)

    @in_a_book
    @rule(command=commands("modernize.choose_method"), replaces=st.booleans())
    def choose_a_method(self, command, replaces):
        def answer(dialog):
            dialog.form.words.setCurrentIndex(int(replaces))
            self.user.click_button(dialog, "Use None")
            self.user.accept(dialog)

        self.show("modernize")
        with self.respelling(replace_words=replaces, model=""):
            self.run(command, answer)

    @precondition(lambda self: self.is_thorough and self.header.corrections and not self.header.model)
    @rule(command=commands("modernize.train_model"))
    def train_a_model(self, command):
        self.show("modernize")
        with self.respelling(model=ANY):
            self.run(command, self.user.accept)
