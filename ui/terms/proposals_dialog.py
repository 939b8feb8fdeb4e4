"""Reviewing the term pairs that the project's memories and its own translations suggest."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtWidgets import QCheckBox, QHeaderView, QWidget

from euramis_desk.monitor import Monitor
from euramis_desk.phrases.glossary import Entry
from euramis_desk.phrases.term_words import tidy
from euramis_desk.processes import in_process
from euramis_desk.text import languages
from euramis_desk.words import counted, grouped, tr

from ..kit import markup
from ..kit.jobs import wait_for
from ..kit.messages import reported
from ..kit.widgets import Dialog, across, label
from ..project.view import View
from .table import TermTable
from .translation_field import is_press

if TYPE_CHECKING:
    from euramis_desk.phrases.term_pairs import Proposal


def review_proposals(view: View, column: int) -> str:
    """Return what came of it."""
    shelf, terminology = view.shelf, view.shelf.terminology
    glossary, locations, finding = terminology.glossary(column), shelf.locations, terminology.finding(column)
    stage = tr("Looking for terms")

    def work(monitor: Monitor) -> tuple[list["Proposal"], set[str]]:
        from euramis_desk.translate.term_proposals import proposals_for  # slow to import

        pair, finder = glossary.languages, finding(monitor)
        memories = terminology.respelled(shelf.available(locations, pair, monitor), monitor)
        own = [(row[shelf.source_column].text, row[column].text) for row in view.project.rows()]
        found, in_text = in_process(proposals_for, own, memories, pair, monitor=monitor, stage=stage)
        return [each for each in found if not finder.entries_of(each.source)], in_text

    proposals, in_text = wait_for(view, stage, work)
    if not proposals:
        return tr(
            "Nothing new to propose: a term must have been translated alike twice, here or in a memory."
        )
    dialog = ProposalsDialog(view, glossary.languages, proposals, in_text)
    while dialog.exec():  # until the glossary has taken them, so that no ticks are lost
        with reported(view):
            added = terminology.change(column, added=dialog.ticked).added
            dialog.deleteLater()
            return counted(len(added), "{n} term added to the glossary.", "{n} terms added to the glossary.")
    dialog.deleteLater()
    return ""


class ProposalsDialog(Dialog):
    def __init__(
        self, parent: QWidget, pair: Sequence[str], proposals: Sequence["Proposal"], in_text: set[str]
    ) -> None:
        super().__init__(parent, tr("Proposed Terms"), tr("Add"))
        self._proposals = proposals
        self._in_text = [proposal.source in in_text for proposal in proposals]
        self._rows = [
            [each.source, each.target, grouped(each.together), f"{each.dice:.0%}"] for each in proposals
        ]
        self._ticked: set[int] = set()
        titles = [*map(languages.name, pair), tr("Count"), tr("Strength")]
        self.table = TermTable(tr("Proposed terms"), titles, self._edit)
        self.table.content.ticked, self.table.content.editable_columns = self._ticked, 2
        for column in (2, 3):
            self.table.horizontalHeader().setSectionResizeMode(column, QHeaderView.ResizeMode.Fixed)
            self.table.setColumnWidth(column, self.fontMetrics().horizontalAdvance(titles[column]) + 36)
        self.only_here = QCheckBox(tr("Only from this &text"))
        self.only_compounds = QCheckBox(tr("Only co&mpounds"))
        self.only_here.setChecked(any(self._in_text))
        self.example, self.status = markup.Reader(tr("Example")), label(muted=True, wrap=True)
        self.example.setFixedHeight(110)
        self.fill(
            across(self.table.filter, self.only_here, self.only_compounds),
            self.table,
            self.example,
            self.status,
        )
        self.resize(820, 620)
        self.table.admits = self._is_wanted
        self.table.installEventFilter(self)
        self.table.selectionModel().currentChanged.connect(self._show_example)
        for signal in (self.table.content.dataChanged, self.table.content.modelReset):
            signal.connect(self._refresh)
        for box in (self.only_here, self.only_compounds):
            box.toggled.connect(self.table.sift)
        self.table.show_rows(self._rows)
        self.table.setFocus()

    @property
    def ticked(self) -> list[Entry]:
        return [Entry(*self._rows[row][:2]) for row in sorted(self._ticked)]

    def _is_wanted(self, row: int) -> bool:
        is_here = self._in_text[row] or not self.only_here.isChecked()
        return is_here and (self._proposals[row].is_compound or not self.only_compounds.isChecked())

    def _edit(self, row: int, column: int, text: str) -> bool:
        if tidy(text) in ("", self._rows[row][column]):
            return False
        self._rows[row][column] = tidy(text)
        self._ticked.add(row)
        return True

    def _show_example(self) -> None:
        at = self.table.currentIndex().row()
        sides = self._proposals[self.table.content.shown[at]].example if at >= 0 else ()
        self.example.setHtml(
            "".join(f"<div>{self.example.passage(markup.text(side))}</div>" for side in sides)
        )

    def _refresh(self) -> None:
        add = self.buttons.button(self.buttons.StandardButton.Ok)
        add.setEnabled(bool(self._ticked))
        add.setText(
            counted(len(self._ticked), "Add {n} Term", "Add {n} Terms") if self._ticked else tr("Add")
        )
        shown = len(self.table.content.shown)
        size = counted(len(self._rows), "{shown} of {n} proposal.", "{shown} of {n} proposals.", shown=shown)
        advice = tr(
            "Tick the pairs to keep: Space ticks all selected rows. Double-click a word to correct it."
        )
        self.status.setText(f"{size} {advice}")
        self.table.viewport().update()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if is_press(event, Qt.Key.Key_Space):
            rows = set(self.table.chosen)
            (self._ticked.difference_update if rows <= self._ticked else self._ticked.update)(rows)
            self._refresh()
            return True
        return super().eventFilter(watched, event)
