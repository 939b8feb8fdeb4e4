"""Choosing the language, the model and how far to go: at the start, and later."""

from pathlib import Path

from PySide6.QtWidgets import QFormLayout, QLineEdit, QWidget

from euramis_desk.modernize import errands
from euramis_desk.processes import in_process
from euramis_desk.words import tr

from ..kit import files
from ..kit.jobs import wait_for
from ..kit.messages import reported
from ..kit.widgets import Dialog, across, button, choice_box, label, named
from .correcting import Corrector
from .engine import Engine
from .method import Method
from .training import MODELS, TrainingDialog, profile_box

_WORDS = ((False, tr("Respell only")), (True, tr("Replace obsolete words too")))


class MethodForm(QWidget):
    def __init__(self, method: Method, engine: Engine | None = None) -> None:
        """With the `engine` of an open project, a new model can learn from that project."""
        super().__init__()
        self._model, self._engine = method.model, engine
        self.profile = profile_box(method.profile)
        self.words = choice_box(tr("Words"), _WORDS, method.replace_words)
        self.model = named(
            tr("Model"), QLineEdit(readOnly=True, placeholderText=tr("None: the built-in rules alone"))
        )
        self._none = button(tr("Use &None"), lambda: self._show_model(None))
        form = QFormLayout(self)
        form.setContentsMargins(0, 0, 0, 0)
        form.addRow(tr("&Language"), self.profile)
        buttons = button(tr("Choose &Model…"), self._choose), button(tr("&Train…"), self._train), self._none
        form.addRow(tr("Model"), across(self.model, *buttons))
        form.addRow(tr("&Words"), self.words)
        self._show_model(method.model)

    @property
    def method(self) -> Method:
        return Method(self.profile.currentData(), self._model, self.words.currentData())

    def take_model(self, path: Path) -> None:
        with reported(self):
            stage = tr("Reading {name}", name=path.name)
            profile = wait_for(
                self, stage, lambda job: in_process(errands.profile_of, path, monitor=job, stage=stage)
            )
            self._take(path, profile)

    def _take(self, path: Path, profile: str) -> None:
        self.profile.setCurrentIndex(self.profile.findData(profile))
        self._show_model(path)

    def _show_model(self, path: Path | None) -> None:
        self._model = path
        is_missing = path is not None and not path.exists()
        self.model.setText(tr("Missing: {path}", path=path) if is_missing else str(path or ""))
        self._none.setEnabled(path is not None)
        self.profile.setEnabled(path is None)
        self.profile.setToolTip(tr("A model keeps the language for which it was trained.") if path else "")

    def _choose(self) -> None:
        if path := files.choose_file(self, tr("Choose a Model"), MODELS):
            self.take_model(path)

    def _train(self) -> None:
        dialog = TrainingDialog(self, self.profile.currentData(), self._engine)
        if dialog.ask():
            self._take(dialog.path, dialog.profile.currentData())


class MethodDialog(Dialog):
    def __init__(self, parent: QWidget, engine: Engine) -> None:
        super().__init__(parent, tr("Language and Model"), tr("Modernize Again"))
        self._corrector = Corrector(self, engine)
        self.form = MethodForm(engine.method, engine)
        self.fill(self.form, label(tr("Your corrections and confirmed rows are kept."), muted=True))
        self.setMinimumWidth(680)

    def accept(self) -> None:
        with reported(self):
            self._corrector.modernize_again(self.form.method)
            super().accept()
