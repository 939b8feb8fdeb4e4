"""File ▸ History: a project's earlier states, how each differs from now, and restoring one as a copy."""

from collections.abc import Iterator, Sequence
from html import escape
from itertools import islice, zip_longest
from pathlib import Path

from PySide6.QtCore import QDateTime, QLocale, Qt
from PySide6.QtWidgets import QDialogButtonBox, QSplitter, QWidget

from euramis_desk.memory.differences import Run, tracked
from euramis_desk.monitor import Monitor
from euramis_desk.project.cells import Cell
from euramis_desk.project.comparison import Difference, differences, summary
from euramis_desk.project.history import State
from euramis_desk.project.project import Project
from euramis_desk.words import catalogue, grouped, tr

from ..kit import files, markup, theme
from ..kit.jobs import wait_for
from ..kit.messages import reported
from ..kit.widgets import Dialog, label
from ..memory.table import Line, Table
from ..start.job_dialog import PROJECTS
from .view import column_title

_SHOWN_ROWS = 60
_UNDERLINE = "text-decoration: underline"


class HistoryDialog(Dialog):
    def __init__(self, parent: QWidget, project: Project) -> None:
        lines = wait_for(parent, tr("Reading the history"), lambda monitor: list(_lines(project, monitor)))
        super().__init__(parent, tr("History of {name}", name=project.path.stem), tr("&Restore as a Copy…"))
        self._project = project
        self.restored: Path | None = None
        self.states = Table[State](tr("Earlier states"), sortable=False)
        self.states.setSelectionMode(Table.SelectionMode.SingleSelection)
        self.states.show_lines([tr("Date"), tr("Reason"), tr("What differs from now")], lines, wide=(1, 2))
        self.states.say(tr("There are no earlier states yet. They are kept as you work."))
        self.details = markup.Reader(tr("Differences"))
        self.details.setFrameShape(self.states.frameShape())
        splitter = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        for part in (self.states, self.details):
            splitter.addWidget(part)
        splitter.setSizes([200, 340])
        self.fill(
            splitter, label(tr("Restoring makes a new project, and leaves this one as it is."), muted=True)
        )
        self.buttons.button(QDialogButtonBox.StandardButton.Ok).setEnabled(bool(lines))
        self.resize(920, 640)
        self.states.selectionModel().selectionChanged.connect(self._compare)
        self.states.go_to(0)

    def accept(self) -> None:
        for state in self.states.chosen:
            path = self._project.path
            proposal = path.with_stem(f"{path.stem} ({state.date.astimezone():%Y-%m-%d %H.%M})")
            if chosen := files.choose_target(self, tr("Restore as a Copy"), files.unused(proposal), PROJECTS):
                with reported(self):
                    self._restore(state, chosen[0])
                    super().accept()

    def _restore(self, state: State, path: Path) -> None:
        earlier = self._project.as_of(state.version)
        wait_for(self, tr("Saving"), lambda _: earlier.save_copy(path), cancellable=False)
        self.restored = path

    def _compare(self) -> None:
        def work(_: Monitor) -> list[Difference]:
            found = (differences(self._project.as_of(state.version), self._project) for state in states)
            return list(islice(next(found, ()), _SHOWN_ROWS + 1))

        states = self.states.chosen
        with reported(self):
            if rows := wait_for(self, tr("Comparing"), work, cancellable=False):
                self.details.setHtml(_table(rows, list(map(column_title, self._project.header.columns))))
            else:
                self.details.say(tr("Its text is the same as now."))


def _lines(project: Project, monitor: Monitor) -> Iterator[Line[State]]:
    states, locale = project.history(), QLocale(catalogue().language)
    for done, state in enumerate(reversed(states)):
        monitor.progress(tr("Reading the history"), done / len(states))
        time = QDateTime.fromSecsSinceEpoch(int(state.date.timestamp()))
        date = locale.toString(time, tr("d MMM yyyy, HH:mm"))
        yield Line(state, (date, state.description, summary(project.as_of(state.version), project)))


def _table(rows: Sequence[Difference], titles: Sequence[str]) -> str:
    """Each cell that differs, as it was and as it is."""
    lines = [_line(*map(markup.muted, (tr("Row"), "", tr("Then"), tr("Now"))))]
    for number, earlier, later in rows[:_SHOWN_ROWS]:
        for title, then, now in zip_longest(titles, earlier, later):
            if runs := _changes(then or Cell(), now or Cell()):
                place = (markup.muted(grouped(number + 1)), markup.muted(title or ""))
                lines.append(_line(*place, _side(runs, "gone"), _side(runs, "new")))
    rest = tr("More rows differ. Restore a copy to see them all.") if len(rows) > _SHOWN_ROWS else ""
    return (
        f'<table width="100%" cellpadding="4" cellspacing="0">{"".join(lines)}</table><p>{escape(rest)}</p>'
    )


def _changes(then: Cell, now: Cell) -> list[Run]:
    return tracked(now.text, then.text) if then.text != now.text else []


def _line(row: str, title: str, then: str, now: str) -> str:
    return f'<tr><td>{row}</td><td>{title}</td><td width="42%">{then}</td><td width="42%">{now}</td></tr>'


def _side(runs: Sequence[Run], own: str) -> str:
    """One of the two texts, with the words that only it has underlined."""
    colours = theme.colours()
    style = f"background-color: {colours.trouble_wash if own == 'gone' else colours.good_wash}"
    parts = (
        markup.text(text) if change == "kept" else markup.styled(markup.text(text), f"{style}; {_UNDERLINE}")
        for change, text in runs
        if change in ("kept", own)
    )
    return markup.Reader.passage("".join(parts))
