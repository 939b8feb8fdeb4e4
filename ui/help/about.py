"""The About box."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication, QWidget

from euramis_desk import __version__
from euramis_desk.folders import APPLICATION
from euramis_desk.words import tr

from ..kit import theme
from ..kit.widgets import Dialog, across, down, label


def show_about(parent: QWidget) -> None:
    picture, name = label(), label(f"{APPLICATION} {__version__}")
    picture.setPixmap(QApplication.windowIcon().pixmap(64))
    picture.setAlignment(Qt.AlignmentFlag.AlignTop)
    name.setFont(theme.scaled(parent.font(), 1.5, bold=True))
    paragraphs = (
        tr("Aligns translations, modernizes old texts and looks up translation memories, offline."),
        tr(
            "It follows the published description of EURAMIS, but is independent of the European Commission, "
            "which has neither made nor endorsed it."
        ),
    )
    text = label("\n\n".join(paragraphs), wrap=True)
    text.setMinimumWidth(400)
    dialog = Dialog(parent, tr("About Euramis Desk"))
    dialog.fill(across(picture, down(name, text)))
    dialog.ask()
