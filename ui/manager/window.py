"""The manager's window: one memory, seen as units, documents, attributes and imports."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from PySide6.QtCore import QByteArray, QEvent, QObject, QSize, Signal
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QComboBox, QMainWindow, QTabWidget, QWidget

from euramis_desk.memory.browsing import Scope
from euramis_desk.memory.memory import Memory
from euramis_desk.memory.steps import step_title
from euramis_desk.text import languages
from euramis_desk.words import counted, tr

from ..kit import files
from ..kit.actions import Actions, Layout
from ..kit.jobs import wait_for
from ..kit.messages import Banner, agree, reported, tell, warn
from ..kit.settings import Setting
from ..kit.widgets import across, choice_box, down, label
from ..memory.chooser import choose_or_create
from ..memory.importing import ImportDialog, choose_imports
from ..memory.locations import MEMORIES, is_stored, name_of, origin_title
from ..memory.titles import key_title, value_title
from ..team.entry import choose_shared
from ..team.indicator import Indicator
from .attributes import AttributesPage
from .documents import DocumentsPage
from .imports import ImportsPage
from .languages import usual_pair
from .page import Page
from .session import Session, opened
from .units import UnitsPage

RECENT = Setting[list[str]]("files/recent_memories", [])
GEOMETRY = Setting("manager/geometry", "")

_RECENT_MEMORIES, _NAMED_LANGUAGES = 10, 4
_SIZE = QSize(1200, 700)
_TITLES = {"key": key_title, "value": value_title, "origin": origin_title}
_DIRECTIONAL = {True: tr("Directional"), False: tr("Adirectional")}
_DIRECTIONAL_TIP = tr(
    "In a directional memory it matters which language was the source.\n"
    "An adirectional one, such as of legal texts, serves every direction alike."
)


class Manager(QMainWindow):
    changed = Signal()  # what the memory holds

    def __init__(self, parent: QWidget, layout: Layout, memory: Memory, known: Sequence[str]) -> None:
        super().__init__(parent)
        self.session, self._known, self.is_closed = Session(memory, self), known, False
        self.units, self.documents = UnitsPage(self.session), DocumentsPage(self.session)
        self.attributes, self.imports = AttributesPage(self.session), ImportsPage(self.session)
        self.memories, self.summary = choice_box(tr("Memory"), []), label(muted=True)
        self.directional = choice_box(tr("Language direction"), _DIRECTIONAL.items())
        self.directional.setToolTip(_DIRECTIONAL_TIP)
        self.banner, self.tabs = Banner(), QTabWidget(documentMode=True)
        self._lay_out()
        self.indicator = Indicator(self, lambda: [self.memory])
        self.indicator.changed.connect(self.session.catch_up)
        self.commands = Actions(self, layout, self._scopes)
        self.commands.restyle()
        for page in (self.units, self.documents, self.attributes, self.imports):
            page.changed.connect(self.commands.refresh)
            page.menu_requested.connect(self.commands.show_context_menu)
            page.units_wanted.connect(self._show_units)
        self.tabs.currentChanged.connect(self._follow)
        self.session.changed.connect(self._follow)
        self.session.changed.connect(self.changed)
        self.memories.activated.connect(lambda: self.open(self.memories.currentData()))
        self.directional.activated.connect(self._set_directional)
        parent.installEventFilter(self)
        self._introduce()

    def _lay_out(self) -> None:
        self.tabs.addTab(self.units, tr("&Units"))
        self.tabs.addTab(self.documents, tr("&Documents"))
        self.tabs.addTab(self.attributes, tr("&Attributes"))
        self.tabs.addTab(self.imports, tr("&Imports"))
        self.memories.setMinimumWidth(220)
        self.memories.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        top = across(self.memories, self.summary, self.directional, margin=8)
        top.setStretch(1, 1)
        top.setSpacing(12)
        layout, centre = down(self.banner, top, self.tabs), QWidget()
        layout.setSpacing(0)
        centre.setLayout(layout)
        self.setCentralWidget(centre)
        self.statusBar()
        self.setAcceptDrops(True)
        if not self.restoreGeometry(QByteArray.fromBase64(GEOMETRY.get().encode())):
            self.resize((self.screen().availableSize() * 0.9).boundedTo(_SIZE))

    @property
    def memory(self) -> Memory:
        return self.session.memory

    @property
    def page(self) -> Page:
        return (self.units, self.documents, self.attributes, self.imports)[self.tabs.currentIndex()]

    @property
    def known(self) -> list[str]:
        return list(dict.fromkeys(filter(is_stored, (self.memory.location, *self._known, *RECENT.get()))))

    def open(self, location: str) -> None:
        with reported(self), self.session.changing():
            if location != self.memory.location:
                self.banner.dismiss()
                self.session.switch(opened(self, location))
                self._introduce()
        self.memories.setCurrentIndex(0)

    def remember(self, location: str) -> None:
        RECENT.set(list(dict.fromkeys([location, *RECENT.get()]))[:_RECENT_MEMORIES])
        self.memories.clear()
        for known in self.known:
            self.memories.addItem(name_of(known), known)

    def choose_memory(self) -> None:
        if path := files.choose_file(self, tr("Open a Memory"), MEMORIES):
            self.open(str(path))

    def choose_shared_memory(self) -> None:
        for location in choose_shared(self, tr("Open")):
            self.open(location)

    def create_memory(self) -> None:
        if location := choose_or_create(self, tr("New Memory")):
            self.open(location)

    def import_files(self, paths: Sequence[Path] = ()) -> None:
        memory = self.memory
        if paths := paths or choose_imports(self):
            with self.session.changing():
                ImportDialog(self, paths, label(memory.name), lambda _: memory, usual_pair(memory)).ask()

    def undo(self) -> None:
        """It asks, since the last change may be weeks old, and there is no redo."""
        steps = self.memory.undoable()
        if not (
            steps
            and agree(
                self, tr("Undo {step}? There is no redo.", step=step_title(steps[0], _TITLES)), tr("Undo")
            )
        ):
            return
        with self.session.changing():
            undone = wait_for(self, tr("Undoing"), lambda _: self.memory.undo(), cancellable=False)
        if undone:
            tell(self, tr("Undone: {step}.", step=step_title(undone.label, _TITLES)))
            if undone.kept:
                warn(
                    self,
                    counted(
                        undone.kept,
                        "{n} unit was edited again since, and stays as it is.",
                        "{n} units were edited again since, and stay as they are.",
                    ),
                )

    def compact(self) -> None:
        question = tr(
            "Erase deleted units for good, and shrink the file? Earlier changes can then not be undone."
        )
        if agree(self, question, tr("Compact")):
            wait_for(self, tr("Compacting"), lambda _: self.memory.compact(), cancellable=False)
            tell(self, tr("The memory is compacted."))

    def refresh(self) -> None:
        self.page.shown_state = None
        self.session.catch_up()
        self._follow()

    def begin_search(self) -> None:
        self.page.search.setFocus()
        self.page.search.selectAll()

    def _scopes(self) -> Iterator[object]:
        if not self.is_closed:
            yield from (self.page, self)

    def _introduce(self) -> None:
        self.remember(self.memory.location)
        self.setWindowTitle(tr("{name} – Memory Manager", name=self.memory.name))
        self._show_units(Scope(), "")
        self._follow()

    def _show_units(self, scope: Scope, subject: str) -> None:
        self.units.show_scope(scope, subject)
        self.tabs.setCurrentWidget(self.units)
        self.units.table.setFocus()

    def _follow(self) -> None:
        names = [languages.name(code) for code in self.memory.languages()]
        if len(names) > _NAMED_LANGUAGES:
            names = [counted(len(names), "{n} language", "{n} languages")]
        units = counted(len(self.memory), "{n} unit", "{n} units")
        facts = (units, ", ".join(names), "" if self.memory.writable else tr("read-only"))
        self.summary.setText(" · ".join(filter(None, facts)))
        self.directional.setCurrentIndex(self.directional.findData(self.memory.directional))
        self.directional.setEnabled(self.memory.writable)
        self.page.catch_up()
        self.commands.refresh()

    def _set_directional(self) -> None:
        wanted = self.directional.currentData()
        with reported(self), self.session.changing():
            wait_for(self, tr("Saving"), lambda _: self.memory.set_directional(wanted), cancellable=False)
        self._follow()

    def _take(self, paths: list[Path]) -> None:
        if len(paths) == 1 and is_stored(str(paths[0])):
            self.open(str(paths[0]))
        else:
            self.import_files(paths)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Close:
            self.close()
        return False

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.ActivationChange and self.isActiveWindow():
            self.session.catch_up()  # with what was confirmed in the main window
        elif event.type() == QEvent.Type.PaletteChange and self.isVisible():
            self.commands.restyle()
            self.banner.restyle()

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        event.setAccepted(bool(files.dropped_files(event.mimeData())))

    def dropEvent(self, event: QDropEvent) -> None:
        files.take_drop(event, self, self._take)

    def closeEvent(self, event: QCloseEvent) -> None:
        if not self.is_closed:
            self.is_closed = True
            GEOMETRY.set(self.saveGeometry().toBase64().toStdString())
            self.indicator.retire()
            self.units.retire()
            self.session.close()
            self.deleteLater()
