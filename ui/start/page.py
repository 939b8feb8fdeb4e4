"""The start page: the three jobs, a sample for each, and recent projects."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from PySide6.QtCore import QRectF, Qt, Signal
from PySide6.QtGui import QColor, QDragEnterEvent, QDropEvent, QPainter, QPaintEvent, QPalette
from PySide6.QtWidgets import QFrame, QListWidget, QListWidgetItem, QScrollArea, QSizePolicy, QWidget

from euramis_desk.folders import APPLICATION
from euramis_desk.words import tr

from ..kit import files, settings, theme
from ..kit.widgets import STRETCH, across, button, down, label, named


class Job(NamedTuple):
    name: str
    title: str
    icon: str
    summary: str
    verb: str


JOBS = (
    Job(
        "align",
        tr("Align two documents"),
        "compare-horizontal",
        tr(
            "Pair a text with its translation, correct the pairs screen by screen, and keep them in a memory."
        ),
        tr("Choose Documents…"),
    ),
    Job(
        "modernize",
        tr("Modernize a text"),
        "script-text-outline",
        tr("See a transcription beside its modern spelling, each word coloured by its estimated precision."),
        tr("Open or Paste…"),
    ),
    Job(
        "translate",
        tr("Translate a document"),
        "translate",
        tr("Work sentence by sentence, with earlier translations offered from your memories as you go."),
        tr("Choose a Document…"),
    ),
)


class StartPage(QScrollArea):
    job_chosen = Signal(str, list)  # with the files that were dropped on it
    sample_chosen = Signal(str)
    project_chosen = Signal(Path)
    files_wanted = Signal()
    manager_chosen = Signal()

    def __init__(self) -> None:
        super().__init__(widgetResizable=True)
        self.cards = {job.name: JobCard(job, self) for job in JOBS}
        self.recent = named(tr("Recent projects"), QListWidget())
        self.recent.setTextElideMode(Qt.TextElideMode.ElideMiddle)
        self.recent.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.recent.itemActivated.connect(self._open)
        self.recent.itemClicked.connect(self._open)
        title, recent_title = label(APPLICATION), label(tr("Recent projects"))
        title.setFont(theme.scaled(self.font(), 2.2, bold=True))
        recent_title.setFont(theme.scaled(self.font(), 1.1, bold=True))
        hint = label(tr("Choose a job, or drop files here. Your work stays on this computer."), muted=True)
        self.recent.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Ignored)
        self.recent.setMinimumHeight(80)
        column = QWidget(maximumWidth=1000)
        layout = down(
            title,
            hint,
            across(*self.cards.values()),
            across(
                recent_title,
                STRETCH,
                button(tr("Open…"), self.files_wanted.emit),
                button(tr("Manage Memories…"), self.manager_chosen.emit),
            ),
            self.recent,
            margin=28,
        )
        layout.setSpacing(14)
        layout.setStretchFactor(self.recent, 1)
        column.setLayout(layout)
        centred = across(STRETCH, column, STRETCH)
        centred.setStretch(1, 100)
        sheet = QWidget()
        sheet.setLayout(centred)
        self.setWidget(sheet)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)

    def refresh(self) -> None:
        for card in self.cards.values():
            card.restyle()
        padding = f"QListWidget {{ padding: 6px; color: {theme.colours().text}; }}"
        padding += (
            f"QListWidget::item {{ padding: 5px; }} ::item:disabled {{ color: {theme.colours().muted}; }}"
        )
        self.recent.setStyleSheet(theme.framed("QListWidget", radius=8) + padding)
        self.recent.clear()
        for path in filter(Path.exists, map(Path, settings.RECENT_PROJECTS.get())):
            item = QListWidgetItem(theme.icon("file-document-outline"), f"{path.stem}   –   {path.parent}")
            item.setData(Qt.ItemDataRole.UserRole, str(path))
            self.recent.addItem(item)
        if not self.recent.count():
            item = QListWidgetItem(tr("The projects that you work on will be listed here."), self.recent)
            item.setFlags(Qt.ItemFlag.NoItemFlags)

    def _open(self, item: QListWidgetItem) -> None:
        if self.isVisible() and (path := item.data(Qt.ItemDataRole.UserRole)):
            self.project_chosen.emit(Path(path))


class JobCard(QFrame):
    def __init__(self, job: Job, page: StartPage) -> None:
        super().__init__()
        self._job, self._page, self._picture = job, page, label()
        self.start_button = button(job.verb, lambda: self._start([]))
        self.sample_button = button(tr("Try a Sample"), lambda: page.sample_chosen.emit(job.name))
        self.start_button.setAccessibleName(job.title)
        self.sample_button.setAccessibleName(tr("{job}: try a sample", job=job.title))
        title, summary = label(job.title), label(job.summary, muted=True, wrap=True)
        title.setFont(theme.scaled(self.font(), 1.3, bold=True))
        title.setWordWrap(True)
        self.sample_button.setFlat(True)
        self.sample_button.setCursor(Qt.CursorShape.PointingHandCursor)
        self.start_button.setMinimumHeight(32)
        summary.setAlignment(Qt.AlignmentFlag.AlignTop)
        layout = down(self._picture, title, summary, self.start_button, self.sample_button, margin=16)
        layout.setSpacing(10)
        layout.setStretch(2, 1)
        self.setLayout(layout)
        self.setBackgroundRole(QPalette.ColorRole.Base)
        self.setAcceptDrops(True)

    def _start(self, paths: Sequence[Path]) -> None:
        self._page.job_chosen.emit(self._job.name, paths)

    def restyle(self) -> None:
        palette = QPalette()
        palette.setColor(QPalette.ColorRole.ButtonText, QColor(theme.colours().accent))
        self.sample_button.setPalette(palette)
        self._picture.setPixmap(theme.icon(self._job.icon, theme.colours().accent).pixmap(36))

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(self.palette().mid().color())
            painter.setBrush(self.palette().base())
            painter.drawRoundedRect(QRectF(self.rect()).adjusted(0.5, 0.5, -0.5, -0.5), 8, 8)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        paths = files.dropped_files(event.mimeData())
        event.setAccepted(bool(paths) and all(path.is_file() and path.suffix != ".edesk" for path in paths))

    def dropEvent(self, event: QDropEvent) -> None:
        files.take_drop(event, self, self._start)
