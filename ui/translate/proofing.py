"""Which words are misspelt. The grid asks as it draws, and is told when there are new answers."""

from collections.abc import Iterable
from functools import lru_cache

from PySide6.QtCore import QObject, QTimer, Signal
from PySide6.QtWidgets import QWidget

from euramis_desk.errors import DeskError
from euramis_desk.monitor import Monitor
from euramis_desk.translate.dictionaries import source_for
from euramis_desk.translate.dictionary_process import corrections_for, unknown_words
from euramis_desk.translate.proofreading import Word, own_words, words_to_check
from euramis_desk.words import tr

from ..kit.jobs import Worker
from ..kit.settings import Setting

CHECK_SPELLING = Setting("translate/check_spelling", True)

_PAUSE_MILLISECONDS = 50


class Proofreader:
    """One language's dictionary and what it has said so far. For other threads than the GUI's."""

    def __init__(self, language: str) -> None:
        self.source = source_for(language)
        self._own = {form for word in own_words(language) for form in (word, word[0].upper() + word[1:])}
        self._known: dict[str, bool] = {}

    def unknown(self, forms: Iterable[str], monitor: Monitor) -> set[str]:
        wanted = set(forms) - self._own
        if self.source and (new := {form for form in wanted if form not in self._known}):
            unknown = unknown_words(self.source, new, monitor)
            self._known.update({form: form not in unknown for form in new})
        return {form for form in wanted if not self._known.get(form, True)}

    def corrections(self, form: str, monitor: Monitor) -> list[str]:
        return corrections_for(self.source, form, monitor) if self.source else []


class Proofing(QObject):
    changed = Signal()

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.reader = lru_cache(None)(Proofreader)
        self.is_on = CHECK_SPELLING.get()
        self._worker = Worker(parent)
        self._words = lru_cache(128)(words_to_check)
        self._is_wrong: dict[tuple[str, str], bool] = {}  # by language and form; False until it is known
        self._due: dict[str, set[str]] = {}
        self._failed: set[str] = set()
        self._pause = QTimer(self, interval=_PAUSE_MILLISECONDS, singleShot=True)
        self._pause.timeout.connect(self._ask)

    def misspelt(self, language: str, target: str, source: str) -> list[Word]:
        """As far as it is known by now."""
        words = self._words(target, source) if self.is_on else []
        if new := {word.form for word in words if (language, word.form) not in self._is_wrong}:
            self._is_wrong.update({(language, form): False for form in new})
            self._due.setdefault(language, set()).update(new)
            self._pause.start()
        return [word for word in words if self._is_wrong[language, word.form]]

    def forget(self) -> None:
        """The switch, the dictionaries or the user's own words have changed."""
        self.reader.cache_clear()
        self.is_on, self._is_wrong, self._failed = CHECK_SPELLING.get(), {}, set()
        self.changed.emit()

    def close(self) -> None:
        self._pause.stop()
        self._worker.close()

    def _ask(self) -> None:
        """A question that overtakes another takes on its words."""
        due = {language: set(forms) for language, forms in self._due.items()}
        verdicts = self._is_wrong

        def work(monitor: Monitor) -> list[tuple[str, str]]:
            return [(code, form) for code in due for form in self._unknown(code, due[code], monitor)]

        def finish(wrong: list[tuple[str, str]]) -> None:
            if verdicts is self._is_wrong:
                self._due = {
                    code: left for code in self._due if (left := self._due[code] - due.get(code, set()))
                }
                verdicts.update(dict.fromkeys(wrong, True))
                if wrong:
                    self.changed.emit()

        self._worker.submit(work, finish, "spelling")

    def _unknown(self, language: str, forms: set[str], monitor: Monitor) -> set[str]:
        try:
            return set() if language in self._failed else self.reader(language).unknown(forms, monitor)
        except DeskError as error:
            monitor.progress("")  # a question that was overtaken leaves the warning to the next
            self._failed.add(language)
            monitor.warn(tr("Spelling is not checked. {cause}", cause=error))
            return set()
