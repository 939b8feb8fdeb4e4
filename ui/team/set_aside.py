"""Deciding on the translations that the server has rejected, or has lost in a restore."""

from functools import partial

from PySide6.QtWidgets import QDialogButtonBox, QWidget

from euramis_desk.memory.server.status import SetAside
from euramis_desk.memory.server.store import SharedStore
from euramis_desk.monitor import Monitor
from euramis_desk.text.tags import labelled
from euramis_desk.words import counted, tr

from ..kit.jobs import wait_for
from ..kit.messages import agree
from ..kit.widgets import Dialog, button, label
from ..manager.passages import Passages
from ..memory.table import Line, Table

_NOTE = tr(
    "These translations are kept on this computer, but are not on the server. Your colleagues lack them."
)
_TITLES = (tr("Source"), tr("Translation"), tr("Set aside because"))


def review_set_aside(parent: QWidget, store: SharedStore) -> None:
    """Show what is set aside, until nothing is left or the user puts it off."""

    def decide(numbers: set[int], is_discarding: bool, _: Monitor) -> None:
        (store.copy.discard if is_discarding else store.retry)(numbers)

    while lines := wait_for(parent, tr("Opening"), partial(_lines, store), cancellable=False):
        dialog = SetAsideDialog(parent, lines)
        if not dialog.ask():
            return
        work = partial(decide, dialog.numbers, dialog.is_discarding)
        wait_for(parent, tr("Saving"), work, cancellable=False)


class SetAsideDialog(Dialog):
    def __init__(self, parent: QWidget, lines: list[Line[SetAside]]) -> None:
        super().__init__(parent, tr("Translations Set Aside"))
        self.is_discarding = False
        self.table = Table[SetAside](tr("Translations set aside"))
        self.retry_button = button(tr("&Send Again"), self.accept)
        self.discard_button = button(tr("&Discard…"), self._discard)
        for one in (self.retry_button, self.discard_button):
            self.buttons.addButton(one, QDialogButtonBox.ButtonRole.ActionRole)
        self.buttons.button(QDialogButtonBox.StandardButton.Close).setText(tr("Later"))
        self.fill(label(_NOTE, wrap=True), self.table)
        self.resize(880, 480)
        Passages(self.table, 0, 1, 2)
        self.table.show_lines(_TITLES, lines, wide=(0, 1, 2))
        self.table.selectionModel().selectionChanged.connect(lambda: self._follow())
        self.table.selectAll()

    @property
    def numbers(self) -> set[int]:
        """Of the units that are selected."""
        return {one.number for one in self.table.chosen}

    def _follow(self) -> None:
        for one in (self.retry_button, self.discard_button):
            one.setEnabled(self.table.selectionModel().hasSelection())

    def _discard(self) -> None:
        numbers = self.numbers
        question = counted(
            sum(line.item.number in numbers for line in self.table.lines),  # a unit may have several versions
            "Discard {n} translation? This cannot be undone.",
            "Discard {n} translations? This cannot be undone.",
        )
        if agree(self, question, tr("Discard")):
            self.is_discarding = True
            self.accept()


def _lines(store: SharedStore, _: Monitor) -> list[Line[SetAside]]:
    return [Line(one, _cells(one)) for one in store.copy.set_aside()]


def _cells(one: SetAside) -> tuple[str, str, str]:
    texts = [labelled(variant.text) for variant in one.unit.variants.values()] if one.unit else []
    source, target, *_ = *texts, "", ""
    return (
        source,
        target,
        tr("it could not be deleted; {cause}", cause=one.cause) if one.is_deletion else one.cause,
    )
