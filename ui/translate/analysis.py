"""The analysis of a document, as a chart beside its table."""

from collections.abc import Mapping

from PySide6.QtCore import QRect, QSize, Qt
from PySide6.QtGui import QBrush, QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QDialogButtonBox, QHeaderView, QTreeWidgetItem, QWidget

from euramis_desk.monitor import Monitor
from euramis_desk.translate.analysis import TITLES, Analysis, Count, analyze, profile_for_analysis
from euramis_desk.translate.analysis_export import KINDS, export_analysis

from .. import files, theme
from ..jobs import wait_for
from ..messages import reported, tell
from ..widgets import Dialog, button, flat_tree, label
from .tools import beside_original
from .view import TranslateView

_LABELS, _FIGURES = 110, 110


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

    return wait_for(view, "Analyzing", work)


class AnalysisDialog(Dialog):
    def __init__(self, view: TranslateView, analysis: Analysis) -> None:
        super().__init__(view, "Analysis")
        self._view, self._analysis = view, analysis
        self.table = flat_tree("Segments and words in each band", analysis.headings)
        for title, counts in analysis.table():
            item = QTreeWidgetItem(self.table, [title, *(f"{count:,}" for count in counts)])
            for column in range(1, len(analysis.headings)):
                for cell in (item, self.table.headerItem()):
                    cell.setTextAlignment(column, Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        for column in range(len(analysis.headings)):
            item.setFont(column, theme.scaled(self.font(), 1, bold=True))  # the total
        self.table.header().setStretchLastSection(False)
        self.table.header().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        self.table.setAlternatingRowColors(True)
        self.table.setFixedHeight(self.table.sizeHintForRow(0) * (len(TITLES) + 3))
        self.buttons.addButton(button("&Export…", self._export), QDialogButtonBox.ButtonRole.ActionRole)
        legend = "Words in each band."
        if analysis.with_assembly:
            legend += (
                " Solid: matches alone. Hatched: with assembled suggestions, whose scores are estimates."
            )
        else:
            self.buttons.addButton(
                button("Compare with &Assembly", self.accept), QDialogButtonBox.ButtonRole.ActionRole
            )
        self.fill(label(legend, wrap=True), Chart(analysis), self.table)

    def _export(self) -> None:
        view = self._view
        with reported(self):
            if chosen := files.choose_target(self, "Export", beside_original(view, ".analysis.xlsx"), KINDS):
                view.model.refuse_overwriting(chosen[0])
                wait_for(self, "Exporting", lambda _: export_analysis(chosen[0], self._analysis))
                tell(view, f"Exported to {chosen[0]}.")


class Chart(QWidget):
    def __init__(self, analysis: Analysis) -> None:
        super().__init__()
        self._series = [analysis.bands, *filter(None, [analysis.with_assembly])]
        self._words = max(analysis.total.words, 1)
        self.setAccessibleName("Chart of the words in each band; the table below has its figures")

    def minimumSizeHint(self) -> QSize:
        return QSize(700, len(TITLES) * (2 * self.fontMetrics().height() + 6))

    def paintEvent(self, event: QPaintEvent) -> None:
        height = self.height() // len(TITLES)
        with QPainter(self) as painter:
            for number, (band, title) in enumerate(TITLES.items()):
                painter.setPen(QColor(theme.colours().text))
                area = QRect(0, number * height, _LABELS - 8, height - 6)
                painter.drawText(area, Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter, title)
                thickness = area.height() // len(self._series)
                for place, bands in enumerate(self._series):
                    self._paint_bar(
                        painter, QRect(_LABELS, area.top() + place * thickness, 0, thickness - 2), bands, band
                    )

    def _paint_bar(self, painter: QPainter, bar: QRect, bands: Mapping[str, Count], band: str) -> None:
        colours, words, is_assembly = theme.colours(), bands[band].words, bands is not self._series[0]
        most = max(count.words for series in self._series for count in series.values()) or 1
        bar.setWidth(max(1, (self.width() - _LABELS - _FIGURES) * words // most))
        colour = QColor(colours.caution if is_assembly else colours.accent)
        painter.setPen(colour)
        painter.setBrush(
            QBrush(colour, Qt.BrushStyle.BDiagPattern if is_assembly else Qt.BrushStyle.SolidPattern)
        )
        painter.drawRect(bar)
        painter.setPen(QColor(colours.muted))
        figures = QRect(bar.right() + 8, bar.top() - 2, _FIGURES, bar.height() + 4)
        painter.drawText(figures, Qt.AlignmentFlag.AlignVCenter, f"{words:,} ({words / self._words:.0%})")
