"""Asking for the password of a server."""

from PySide6.QtWidgets import QLineEdit, QWidget

from euramis_desk.errors import DeskError
from euramis_desk.memory.server import keychain, passwords
from euramis_desk.memory.server.address import Address
from euramis_desk.memory.server.connection import connect
from euramis_desk.memory.server.trouble import PasswordNeeded
from euramis_desk.words import tr

from ..kit.jobs import wait_for
from ..kit.messages import reported, show_error
from ..kit.widgets import Dialog, check_box, form, label, named


class PasswordDialog(Dialog):
    """Stays open until the server takes the password, so that a wrong one is never kept."""

    def __init__(self, parent: QWidget, address: Address) -> None:
        has_keyring = wait_for(parent, tr("Connecting"), lambda _: keychain.exists(), cancellable=False)
        super().__init__(parent, tr("Password"), tr("Connect"))
        self._address = address
        question = tr("{host} asks for the password of {user}.", host=address.host, user=address.login)
        self.note = label(question, wrap=True)
        self.password = named(tr("Password"), QLineEdit(echoMode=QLineEdit.EchoMode.Password))
        self.remember = check_box(tr("&Remember it in this computer's keyring"), False)
        no_keyring = label(
            tr("This computer has no keyring, so it is kept until you quit."), muted=True, wrap=True
        )
        self.fill(
            self.note,
            form((tr("&Password"), self.password)),
            self.remember if has_keyring else no_keyring,
        )
        self.setMinimumWidth(440)

    def accept(self) -> None:
        address, password = self._address, self.password.text()
        with reported(self):
            passwords.hold(address, password=password)
            try:
                wait_for(self, tr("Connecting"), lambda _: connect(address).close(), cancellable=False)
            except PasswordNeeded:
                self.note.setText(
                    tr("{host} did not take that password. Please try again.", host=address.host)
                )
                self.password.selectAll()
                self.password.setFocus()
                return
            if self.remember.isChecked():
                self._remember(password)
            super().accept()

    def _remember(self, password: str) -> None:
        """A keyring that fails does not keep the user from connecting."""
        try:
            wait_for(self, tr("Saving"), lambda _: keychain.save(self._address, password), cancellable=False)
        except DeskError as error:
            show_error(self, tr("{trouble} It is kept until you quit.", trouble=str(error)))
