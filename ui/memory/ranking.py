"""Which reference documents are worth reading for the text at hand."""

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QDialogButtonBox

from euramis_desk.memory.ranking import Usefulness, rank_documents
from euramis_desk.monitor import Monitor
from euramis_desk.words import tr

from ..kit.jobs import wait_for
from ..kit.messages import reported
from ..kit.widgets import Dialog, across, button, choice_box, label
from ..project.view import View
from .chooser import choose_references
from .locations import is_folder, name_of
from .table import Line, Table

_TITLES = (tr("Document"), tr("Segments matched"), tr("Words matched"), tr("Times cited"), tr("Points"))
_HINT = tr(
    "Choose a memory above, or a folder of reference documents with their translations, "
    "named like report.en.docx and report.de.docx."
)


class RankingDialog(Dialog):
    def __init__(self, view: View) -> None:
        super().__init__(view, tr("Rank Reference Documents"), tr("Add to the Project's Memories"))
        self._view = view
        locations = sorted(view.shelf.locations, key=is_folder, reverse=True)
        self.place = choice_box(tr("Documents of"), [(location, name_of(location)) for location in locations])
        self.place.setPlaceholderText(tr("Choose a memory"))
        self.folder_button = button(tr("Choose a &Folder…"), self._choose_folder)
        self.table = Table[Usefulness](tr("Documents, most useful first"))
        title = label(tr("&Documents of"))
        title.setBuddy(self.place)
        top = across(title, self.place, self.folder_button)
        top.setStretch(1, 1)
        note = tr(
            "Points count the words that have a match, weighted by its score, and each citation in your text."
        )
        self.fill(top, self.table, label(note, muted=True, wrap=True))
        self.buttons.button(QDialogButtonBox.StandardButton.Cancel).setText(tr("Close"))
        self.resize(820, 480)
        self._show([], _HINT)
        self.place.activated.connect(self._rank)
        if is_folder(locations[0]):
            QTimer.singleShot(0, self, self._rank)
        else:
            self.place.setCurrentIndex(-1)

    def accept(self) -> None:
        self._view.shelf.include(self.place.currentData())
        super().accept()

    def _choose_folder(self) -> None:
        if folder := choose_references(self):
            self.place.addItem(folder.name, str(folder))
            self.place.setCurrentIndex(self.place.count() - 1)
            self._rank()

    def _rank(self) -> None:
        shelf, location = self._view.shelf, self.place.currentData()
        pair, profile = shelf.pair(self._view.place.column), shelf.profile

        def work(monitor: Monitor) -> list[Usefulness]:
            segments = [cell.text for cell in self._view.project.cells(shelf.source_column)]
            return rank_documents(shelf.memory(location, monitor, pair), segments, pair, profile, monitor)

        self._show([], _HINT)
        with reported(self):
            self._show(wait_for(self, tr("Ranking"), work), tr("No unit here names its document."))

    def _show(self, ranking: list[Usefulness], hint: str) -> None:
        self.table.show_lines(
            _TITLES,
            (
                Line(one, (one.document, one.segments, one.words, one.citations, round(one.points)))
                for one in ranking
            ),
        )
        self.table.say(hint)
        is_new = bool(ranking) and self.place.currentData() not in self._view.shelf.locations
        self.buttons.button(QDialogButtonBox.StandardButton.Ok).setEnabled(is_new)
