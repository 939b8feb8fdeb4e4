"""Where a term's translation is typed, or taken from what the memories propose."""

from collections.abc import Sequence
from html import escape

from PySide6.QtCore import QEvent, QObject, Qt, QTimer, Signal
from PySide6.QtGui import QFont, QKeyEvent
from PySide6.QtWidgets import QApplication, QLabel, QLineEdit, QWidget

from euramis_desk.phrases.renderings import Rendering
from euramis_desk.translate.term_search import search
from euramis_desk.words import tr

from ..kit import markup, theme
from ..kit.widgets import down, named
from ..project.view import View

SEPARATOR = "; "

_PROPOSALS = 4
_PAUSE_MILLISECONDS = 150


def term_font() -> QFont:
    """That of the user's texts, which has their letters, in the size of the interface."""
    return QFont(theme.text_font().family(), QApplication.font().pointSize())


def is_press(event: QEvent, key: Qt.Key) -> bool:
    return isinstance(event, QKeyEvent) and event.type() == QEvent.Type.KeyPress and event.key() == key


class TranslationField(QWidget):
    taken = Signal()  # a proposal, by a click

    def __init__(self) -> None:
        super().__init__()
        self.text = named(
            tr("Translation"), QLineEdit(placeholderText=tr("Translation; another translation"))
        )
        self.text.setFont(term_font())
        self.proposals: Sequence[Rendering] = ()
        self.hint = named(tr("Proposals from the memory"), QLabel(wordWrap=True))
        self.hint.setTextFormat(Qt.TextFormat.RichText)
        self.hint.linkActivated.connect(self._on_link)
        self.setLayout(down(self.text, self.hint))
        self.setFocusProxy(self.text)
        self.text.installEventFilter(self)
        self._question: tuple[View, str] | None = None
        self._timer = QTimer(self, interval=_PAUSE_MILLISECONDS, singleShot=True)
        self._timer.timeout.connect(self._ask)

    @property
    def translations(self) -> list[str]:
        return [part.strip() for part in self.text.text().split(SEPARATOR.strip()) if part.strip()]

    def propose(self, view: View, term: str) -> None:
        self.forget()
        if term.strip():
            self._question = (view, term)
            self._timer.start()

    def forget(self) -> None:
        """An answer that is still to come is no longer wanted."""
        self._question, self.proposals = None, ()
        self.hint.setText("&nbsp;")

    def _ask(self) -> None:
        if question := self._question:
            view, term = question
            languages, respelling = view.shelf.pair(view.place.column), view.shelf.terminology.respelling
            view.shelf.ask(
                view.place.column,
                lambda lookup, job: search(
                    lookup, languages, f'"{term}"', respelling=respelling, monitor=job
                ),
                lambda found: (
                    self._show(found.renderings[:_PROPOSALS]) if self._question is question else None
                ),
                "term",
            )

    def _show(self, proposals: Sequence[Rendering]) -> None:
        self.proposals = proposals
        links = (
            f'<a href="{number}">{escape(text)}</a>&lrm;&nbsp;{markup.muted(f"{len(spans)}×")}'
            for number, (text, spans) in enumerate(proposals)
        )
        title = tr("In the memory (↓ takes one):") if proposals else tr("The memory proposes no translation.")
        self.hint.setText(f"{markup.muted(title)} {', '.join(links)}")

    def _on_link(self, number: str) -> None:
        self.text.setText(self.proposals[int(number)].text)
        self.text.setModified(True)
        self.taken.emit()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if is_press(event, Qt.Key.Key_Down) and self.proposals:
            texts = [proposal.text for proposal in self.proposals]
            after = texts.index(self.text.text()) + 1 if self.text.text() in texts else 0
            self.text.setText(texts[after % len(texts)])
            self.text.setModified(True)
            return True
        return super().eventFilter(watched, event)
