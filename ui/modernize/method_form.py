"""Choosing the language, the model and how far to go: at the start, and later."""

from pathlib import Path

from PySide6.QtWidgets import QFormLayout, QLineEdit, QWidget

from euramis_desk.modernize.model import load_model

from .. import files
from ..jobs import wait_for
from ..messages import reported
from ..widgets import Dialog, across, button, choice_box, label, named
from .correcting import Corrector
from .engine import Engine
from .method import Method
from .training import MODELS, TrainingDialog, profile_box

_WORDS = ((False, "Respell only"), (True, "Replace obsolete words too"))


class MethodForm(QWidget):
    def __init__(self, method: Method, engine: Engine | None = None) -> None:
        """With the `engine` of an open project, a new model can learn from that project."""
        super().__init__()
        self._model, self._engine = method.model, engine
        self.profile = profile_box(method.profile)
        self.words = choice_box("Words", _WORDS, method.replace_words)
        self.model = named(
            "Model", QLineEdit(readOnly=True, placeholderText="None: the built-in rules alone")
        )
        self._none = button("None", lambda: self._show_model(None))
        form = QFormLayout(self)
        form.setContentsMargins(0, 0, 0, 0)
        form.addRow("&Language", self.profile)
        buttons = button("Choose…", self._choose), button("Train…", self._train), self._none
        form.addRow("Model", across(self.model, *buttons))
        form.addRow("&Words", self.words)
        self._show_model(method.model)

    @property
    def method(self) -> Method:
        return Method(self.profile.currentData(), self._model, self.words.currentData())

    def take_model(self, path: Path) -> None:
        with reported(self):
            profile = wait_for(self, f"Reading {path.name}", lambda _: load_model(path)).profile
            self.profile.setCurrentIndex(max(self.profile.findData(profile), 0))
            self._show_model(path)

    def _show_model(self, path: Path | None) -> None:
        self._model = path
        self.model.setText("" if path is None else str(path) if path.exists() else f"Missing: {path}")
        self._none.setEnabled(path is not None)
        self.profile.setEnabled(path is None)
        self.profile.setToolTip("A model keeps the language for which it was trained." if path else "")

    def _choose(self) -> None:
        if path := files.choose_file(self, "Choose a Model", MODELS):
            self.take_model(path)

    def _train(self) -> None:
        dialog = TrainingDialog(
            self, self.profile.currentData(), self._engine.model if self._engine else None
        )
        if dialog.ask():
            self.take_model(dialog.path)


class MethodDialog(Dialog):
    def __init__(self, parent: QWidget, engine: Engine) -> None:
        super().__init__(parent, "Language and Model", "Modernize Again")
        self._corrector = Corrector(self, engine)
        self.form = MethodForm(engine.method, engine)
        self.fill(self.form, label("Your corrections and confirmed rows are kept.", muted=True))
        self.setMinimumWidth(680)

    def accept(self) -> None:
        with reported(self):
            self._corrector.modernize_again(self.form.method)
            super().accept()
