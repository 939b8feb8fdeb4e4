"""Look-up options under a name, for other projects and the command line."""

from collections.abc import Callable
from dataclasses import replace

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QLineEdit, QWidget

from euramis_desk.errors import DeskError
from euramis_desk.memory.profile import Profile, delete_profile, save_profile, saved_profiles
from euramis_desk.words import tr

from ..kit.messages import agree, reported, warn
from ..kit.widgets import Dialog, across, button, choice_box, form, label


class ProfileBar(QWidget):
    chosen = Signal(object)  # with the Profile

    def __init__(self, current: Callable[[], Profile]) -> None:
        super().__init__()
        self._current = current
        self._saved: dict[str, Profile] = {}
        self.box = choice_box(tr("Profile"), [])
        self.box.setPlaceholderText(tr("This project's own options"))
        self._delete_button = button(tr("Delete…"), self._delete)
        title = label(tr("&Profile"))
        title.setBuddy(self.box)
        layout = across(title, self.box, button(tr("Save As…"), self._save), self._delete_button)
        layout.setStretch(1, 1)
        self.setLayout(layout)
        self.box.activated.connect(self._choose)

    def reload(self) -> None:
        try:
            self._saved = saved_profiles()
        except DeskError as error:
            warn(self, str(error))
        self.box.clear()
        self.box.addItem(tr("The usual options"), "")
        for name in sorted(self._saved, key=str.casefold):
            self.box.addItem(name, name)
        self.follow()

    def follow(self) -> None:
        """Show the name of a profile only while the options are that profile's."""
        try:
            current = replace(self._current(), memories=())
        except DeskError:  # a year is being typed
            return
        profiles = {**self._saved, "": Profile()}
        names = [name for name, profile in profiles.items() if replace(profile, memories=()) == current]
        if self.box.currentData() not in names:
            self.box.setCurrentIndex(self.box.findData(names[0]) if names else -1)
        self._delete_button.setEnabled(bool(self.box.currentData()))

    def _choose(self) -> None:
        index = self.box.currentIndex()
        self.chosen.emit(self._saved.get(self.box.currentData(), Profile()))
        self.box.setCurrentIndex(index)  # it followed each field as that was filled
        self.follow()

    def _save(self) -> None:
        dialog, field = Dialog(self, tr("Save the Profile"), tr("Save")), QLineEdit()
        dialog.fill(
            form((tr("&Name"), field)),
            label(tr("A profile keeps these options and the list of memories."), muted=True),
        )
        if not (dialog.ask() and (name := field.text().strip())):
            return
        question = tr("There is a profile “{name}”. Replace it?", name=name)
        if name not in self._saved or agree(self, question, tr("Replace")):
            with reported(self):
                save_profile(name, self._current())
                self.reload()
                self.box.setCurrentIndex(self.box.findData(name))
                self.follow()

    def _delete(self) -> None:
        name = self.box.currentData()
        if agree(
            self, tr("Delete the profile “{name}”? Projects keep their options.", name=name), tr("Delete")
        ):
            with reported(self):
                delete_profile(name)
                self.reload()
