"""Colours, icons and fonts, light and dark."""

from dataclasses import dataclass
from functools import cache
from importlib.resources import files

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QFont, QFontDatabase, QGuiApplication, QIcon, QPalette
from PySide6.QtWidgets import QApplication

from euramis_desk.words import tr

from . import icons, settings

CHOICES = {"system": tr("As the system"), "light": tr("Light"), "dark": tr("Dark")}
# Fusion draws their frames and check boxes darker than their window colour, which they do not otherwise use.
_OUTLINED = ("QCheckBox", "QRadioButton", "QMenu", "QListView", "QTableView", "QTreeView")


@dataclass(frozen=True)
class Colours:
    """Blue, amber and vermilion stay apart for colour-blind readers."""

    window: str
    paper: str
    text: str
    muted: str
    faded: str
    line: str
    accent: str
    current: str
    selected: str
    good: str
    caution: str
    trouble: str
    good_wash: str
    caution_wash: str
    trouble_wash: str


LIGHT = Colours(
    window="#f3f4f6",
    paper="#ffffff",
    text="#1b1f24",
    muted="#626b77",
    faded="#a3aab3",
    line="#d6dae0",
    accent="#1c62b9",
    current="#f1f6fd",
    selected="#cfe1f9",
    good="#0b7a62",
    caution="#a86a00",
    trouble="#c43c14",
    good_wash="#d5f0e8",
    caution_wash="#fdefc0",
    trouble_wash="#fbd3c4",
)
# The window is well above the paper, because Fusion draws outlines darker than it.
DARK = Colours(
    window="#33373e",
    paper="#191b1f",
    text="#e4e7eb",
    muted="#a6aeb8",
    faded="#737b86",
    line="#4a505a",
    accent="#6cabf5",
    current="#1e2733",
    selected="#2a4468",
    good="#4fc7a8",
    caution="#e8b84a",
    trouble="#ff8a66",
    good_wash="#17423a",
    caution_wash="#4d4015",
    trouble_wash="#642c1c",
)


_colours = LIGHT


def colours() -> Colours:
    return _colours


def is_dark() -> bool:
    return _colours is DARK


def apply() -> None:
    """Give the program the chosen look. Fusion is the one style that obeys a palette everywhere."""
    global _colours
    choice = settings.THEME.get()
    system_is_dark = QGuiApplication.styleHints().colorScheme() == Qt.ColorScheme.Dark
    _colours = DARK if choice == "dark" or (choice == "system" and system_is_dark) else LIGHT
    _prepare()
    palette = _palette(_colours)
    QApplication.setPalette(palette)
    if is_dark():
        palette.setColor(QPalette.ColorRole.Window, QColor(_colours.faded).lighter(115))
    for kind in _OUTLINED:
        QApplication.setPalette(palette, kind)  # type: ignore[arg-type]  # the stub asks for bytes


@cache
def _prepare() -> None:
    QApplication.setStyle("Fusion")


def _palette(colours: Colours) -> QPalette:
    role = QPalette.ColorRole
    palette = QPalette(QColor(colours.window), QColor(colours.window))
    inks = (role.WindowText, role.Text, role.ButtonText, role.ToolTipText, role.HighlightedText)
    shades = {
        **dict.fromkeys(inks, colours.text),
        role.Base: colours.paper,
        role.AlternateBase: colours.current,
        role.ToolTipBase: colours.paper,
        role.PlaceholderText: colours.muted,
        role.Highlight: colours.selected,
        role.Accent: colours.accent,
        role.Link: colours.accent,
        role.Mid: colours.line,
    }
    for part, shade in shades.items():
        palette.setColor(part, QColor(shade))
    for part in inks:
        palette.setColor(QPalette.ColorGroup.Disabled, part, QColor(colours.faded))
    return palette


def icon(name: str, colour: str = "") -> QIcon:
    """One of the Material Design icons."""
    return icons.icon(name, colour or colours().text, colours().faded)


def framed(selector: str, radius: int = 0) -> str:
    """A style sheet for a framed sheet of paper. It must be set again when the colours change."""
    paper, line = colours().paper, colours().line
    return f"{selector} {{ background: {paper}; border: 1px solid {line}; border-radius: {radius}px; }}"


def text_font() -> QFont:
    """The font of the user's texts."""
    _add_fonts()
    return QFont(settings.FONT_FAMILY.get(), settings.FONT_SIZE.get())


@cache
def _add_fonts() -> None:
    """Few system fonts have the letters and combining marks of medieval transcriptions."""
    for font in (files("fontpkg_noto_serif") / "files").iterdir():
        QFontDatabase.addApplicationFont(str(font))


def scaled(font: QFont, factor: float, *, bold: bool = False) -> QFont:
    font = QFont(font)
    font.setFamily(font.family())  # or a widget would take its parent's
    font.setPointSizeF(font.pointSizeF() * factor)
    font.setBold(bold)
    return font
