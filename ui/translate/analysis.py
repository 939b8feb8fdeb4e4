"""The analysis of a document, as a chart beside its table."""

from collections.abc import Mapping
from itertools import product

from PySide6.QtCore import QRect, QSize, Qt
from PySide6.QtGui import QBrush, QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QDialogButtonBox, QHeaderView, QTreeWidget, QTreeWidgetItem, QWidget

from euramis_desk.monitor import Monitor
from euramis_desk.translate.analysis import TITLES, Analysis, Count, analyze, profile_for_analysis
from euramis_desk.translate.analysis_export import KINDS, export_analysis
from euramis_desk.words import grouped, tr

from ..kit import files, theme
from ..kit.jobs import wait_for
from ..kit.messages import reported, tell
from ..kit.widgets import Dialog, button, flat_tree, label
from .output import beside_original
from .view import TranslateView

_FRAME = 6


def show_analysis(view: TranslateView) -> None:
    """Assembly is counted only on request, since it takes many times as long as matching."""
    if AnalysisDialog(view, _analyzed(view, with_assembly=False)).ask():
        AnalysisDialog(view, _analyzed(view, with_assembly=True)).ask()


def _analyzed(view: TranslateView, *, with_assembly: bool) -> Analysis:
    project, sides = view.project, view.sides
    lookup = view.shelf.lookup_job(view.target, profile_for_analysis(view.shelf.profile))
    assembler = view.offers.assembling.job(view.target) if with_assembly else None

    def work(monitor: Monitor) -> Analysis:
        suggest = assembler(monitor).suggest if assembler else None
        return analyze(project.header, project.rows(), sides, lookup(monitor), suggest, monitor)

    return wait_for(view, tr("Analyzing"), work)


class AnalysisDialog(Dialog):
    def __init__(self, view: TranslateView, analysis: Analysis) -> None:
        super().__init__(view, tr("Analysis"))
        self._view, self._analysis = view, analysis
        self.table = _table(analysis)
        self.buttons.addButton(button(tr("&Export…"), self._export), QDialogButtonBox.ButtonRole.ActionRole)
        if analysis.with_assembly:
            legend = tr(
                "Words in each band. Hatched bars count assembled suggestions, by their estimated scores."
            )
        else:
            legend = tr("Words in each band.")
            self.buttons.addButton(
                button(tr("Compare with &Assembly"), self.accept), QDialogButtonBox.ButtonRole.ActionRole
            )
        self.fill(label(legend, wrap=True), Chart(analysis), self.table)

    def _export(self) -> None:
        view = self._view
        with reported(self):
            if chosen := files.choose_target(
                self, tr("Export the Analysis"), beside_original(view, ".analysis.xlsx"), KINDS
            ):
                view.model.refuse_overwriting(chosen[0])
                wait_for(self, tr("Exporting"), lambda _: export_analysis(chosen[0], self._analysis))
                tell(view, tr("Exported to {path}.", path=chosen[0]))


def _table(analysis: Analysis) -> QTreeWidget:
    """It is large enough to need no scrolling."""
    table = flat_tree(tr("Segments and words in each band"), analysis.headings)
    header, columns = table.header(), range(len(analysis.headings))
    items = [QTreeWidgetItem(table, [title, *map(grouped, counts)]) for title, counts in analysis.table()]
    for item, column in product([table.headerItem(), *items], columns[1:]):
        item.setTextAlignment(column, Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
    for column in columns:
        items[-1].setFont(column, theme.scaled(table.font(), 1, bold=True))  # the total
    header.setStretchLastSection(False)
    header.setMinimumSectionSize(12 * table.fontMetrics().averageCharWidth())
    table.setAlternatingRowColors(True)
    widths = (max(table.sizeHintForColumn(column), header.sectionSizeHint(column)) for column in columns)
    table.setMinimumWidth(sum(widths) + _FRAME)
    table.setFixedHeight(table.sizeHintForRow(0) * len(items) + header.sizeHint().height() + _FRAME)
    header.setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
    return table


class Chart(QWidget):
    def __init__(self, analysis: Analysis) -> None:
        super().__init__()
        self._series = [analysis.bands, *filter(None, [analysis.with_assembly])]
        self._words = max(analysis.total.words, 1)
        width = self.fontMetrics().horizontalAdvance
        self._left, self._right = (
            max(map(width, TITLES.values())) + 16,
            width(f"{grouped(self._words)} (100%)") + 16,
        )
        self.setAccessibleName(tr("Chart of the words in each band; the table has its figures"))

    def minimumSizeHint(self) -> QSize:
        return QSize(700, len(TITLES) * (2 * self.fontMetrics().height() + 6))

    def paintEvent(self, event: QPaintEvent) -> None:
        height = self.height() // len(TITLES)
        with QPainter(self) as painter:
            for number, (band, title) in enumerate(TITLES.items()):
                painter.setPen(QColor(theme.colours().text))
                area = QRect(0, number * height, self._left - 8, height - 6)
                painter.drawText(area, Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter, title)
                thickness = area.height() // len(self._series)
                for place, bands in enumerate(self._series):
                    self._paint_bar(
                        painter,
                        QRect(self._left, area.top() + place * thickness, 0, thickness - 2),
                        bands,
                        band,
                    )

    def _paint_bar(self, painter: QPainter, bar: QRect, bands: Mapping[str, Count], band: str) -> None:
        colours, words, is_assembly = theme.colours(), bands[band].words, bands is not self._series[0]
        most = max(count.words for series in self._series for count in series.values()) or 1
        bar.setWidth(max(1, (self.width() - self._left - self._right) * words // most))
        colour = QColor(colours.caution if is_assembly else colours.accent)
        painter.setPen(colour)
        painter.setBrush(
            QBrush(colour, Qt.BrushStyle.BDiagPattern if is_assembly else Qt.BrushStyle.SolidPattern)
        )
        painter.drawRect(bar)
        painter.setPen(QColor(colours.muted))
        figures = QRect(bar.right() + 8, bar.top() - 2, self._right, bar.height() + 4)
        painter.drawText(
            figures, Qt.AlignmentFlag.AlignVCenter, f"{grouped(words)} ({words / self._words:.0%})"
        )
