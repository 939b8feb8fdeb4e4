"""Deciding between the user's translation and a colleague's change to the same unit."""

from collections.abc import Mapping
from functools import partial

from PySide6.QtGui import QColor, QTextCharFormat, QTextCursor
from PySide6.QtWidgets import QDialogButtonBox, QGroupBox, QTextEdit, QWidget

from euramis_desk.formats.units import Unit
from euramis_desk.memory.differences import tracked
from euramis_desk.memory.records import attributes_of
from euramis_desk.memory.server.status import Choice, Clash
from euramis_desk.memory.server.store import SharedStore
from euramis_desk.monitor import Monitor
from euramis_desk.project.cells import ATTRIBUTES
from euramis_desk.text import languages
from euramis_desk.text.tags import labelled
from euramis_desk.words import tr

from ..kit import theme
from ..kit.jobs import wait_for
from ..kit.widgets import Dialog, across, button, check_box, down, label, named
from ..memory.titles import key_title, value_title

_CHOICES = {Choice.MINE: tr("Keep &Mine"), Choice.THEIRS: tr("Keep &Theirs"), Choice.BOTH: tr("Keep &Both")}


def settle_all(parent: QWidget, store: SharedStore) -> None:
    def settle(clashes: list[Clash], choice: Choice, _: Monitor) -> None:
        for clash in clashes:
            store.settle(clash, choice)

    while clashes := store.copy.clashes():
        dialog = ConflictDialog(parent, clashes[0], len(clashes) - 1)
        if not dialog.ask():
            return
        work = partial(settle, clashes if dialog.all.isChecked() else clashes[:1], dialog.choice)
        wait_for(parent, tr("Saving"), work, cancellable=False)


class ConflictDialog(Dialog):
    def __init__(self, parent: QWidget, clash: Clash, others: int) -> None:
        super().__init__(parent, tr("Settle a Conflict"))
        self.choice = Choice.THEIRS
        name = clash.author or tr("a colleague")
        if clash.theirs:
            note = tr(
                "You changed a unit that {name} has changed too. Yours is held back until you decide.",
                name=name,
            )
        else:
            note = tr(
                "You changed a unit that {name} has deleted. Yours is held back until you decide.", name=name
            )
        self.mine, self.theirs = _shown(clash.mine, clash.theirs), _shown(clash.theirs, clash.mine)
        self.all = check_box(tr("Decide the same for &all {number} conflicts", number=others + 1), False)
        sides = across(_framed(tr("Mine"), self.mine), _framed(tr("Theirs, now in the memory"), self.theirs))
        self.fill(label(note, wrap=True), sides, self.all)
        self.all.setVisible(others > 0)
        self.buttons.button(QDialogButtonBox.StandardButton.Close).setText(tr("Later"))
        for choice, title in _CHOICES.items():
            if choice is not Choice.BOTH or (clash.mine and clash.theirs):
                self.buttons.addButton(
                    button(title, partial(self._choose, choice)), QDialogButtonBox.ButtonRole.ActionRole
                )
        self.resize(880, 480)

    def _choose(self, choice: Choice) -> None:
        self.choice = choice
        self.accept()


def _framed(title: str, text: QTextEdit) -> QGroupBox:
    box = QGroupBox(title)
    box.setLayout(down(named(title, text), margin=6))
    return box


def _shown(unit: Unit | None, other: Unit | None) -> QTextEdit:
    """Words that the other version lacks stand out."""
    editor = QTextEdit(readOnly=True, tabChangesFocus=True)
    editor.setFont(theme.text_font())
    cursor, usual, marked = editor.textCursor(), QTextCharFormat(), QTextCharFormat()
    marked.setFontUnderline(True)
    marked.setBackground(QColor(theme.colours().caution_wash))
    own, theirs = _account(unit, other), _account(other, unit)
    for kind, text in tracked(own, theirs) if unit and other else [("kept", own)]:
        if kind != "gone":
            cursor.insertText(text, marked if kind == "new" else usual)
    editor.moveCursor(QTextCursor.MoveOperation.Start)
    return editor


def _account(unit: Unit | None, other: Unit | None) -> str:
    """Its texts, and those of its attributes in which the other differs."""
    if unit is None:
        return tr("The unit is deleted.")
    parts = [f"{languages.name(code)}:\n{labelled(one.text)}" for code, one in unit.variants.items()]
    own, others = _attributes(unit), _attributes(other or unit)
    differing = (key for key in ATTRIBUTES if own.get(key) != others.get(key))
    parts.append("\n".join(f"{key_title(key)}: {value_title(own.get(key, ''))}" for key in differing))
    return "\n\n".join(parts).strip()


def _attributes(unit: Unit) -> Mapping[str, str]:
    return attributes_of(unit, *unit.variants.values())
