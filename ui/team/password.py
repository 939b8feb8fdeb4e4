"""Asking for the password of a server."""

from PySide6.QtWidgets import QFormLayout, QLineEdit, QWidget

from euramis_desk.memory.server import keychain, passwords
from euramis_desk.memory.server.address import Address
from euramis_desk.memory.server.connection import connect
from euramis_desk.memory.server.trouble import PasswordNeeded

from ..jobs import wait_for
from ..messages import reported
from ..widgets import Dialog, check_box, label, named


class PasswordDialog(Dialog):
    """Stays open until the server takes the password, so that a wrong one is never kept."""

    def __init__(self, parent: QWidget, address: Address) -> None:
        super().__init__(parent, "Password", "Connect")
        self._address = address
        self.note = label(f"{address.host} asks for the password of {address.login}.", wrap=True)
        self.password = named("Password", QLineEdit(echoMode=QLineEdit.EchoMode.Password))
        self.remember = check_box("&Remember it in this computer's keyring", False)
        if not keychain.exists():
            self.remember.setText("It is kept until you quit: this computer has no keyring")
            self.remember.setEnabled(False)
        form = QFormLayout()
        form.addRow("&Password", self.password)
        self.fill(self.note, form, self.remember)
        self.setMinimumWidth(440)

    def accept(self) -> None:
        password = self.password.text()
        with reported(self):
            passwords.hold(self._address, password=password)
            try:
                wait_for(self, "Connecting", lambda _: connect(self._address).close())
            except PasswordNeeded:
                self.note.setText(f"{self._address.host} did not take that password. Please try again.")
                self.password.selectAll()
                self.password.setFocus()
                return
            if self.remember.isChecked():
                wait_for(self, "Saving the password", lambda _: keychain.save(self._address, password))
            super().accept()
