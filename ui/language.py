"""The language of the interface: Qt's translators, for our words and for its own."""

from pathlib import Path
from typing import Any

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QTranslator

from euramis_desk.folders import resource
from euramis_desk.words import Catalogue, tr, use

from .kit import settings

CONTEXT = "Euramis Desk"


class QtCatalogue(Catalogue):
    def __init__(self, path: Path) -> None:
        self._path, self._translator = path, QTranslator()
        self._translator.load(str(path))
        self.language = path.stem
        self.thousands = QLocale(self.language).groupSeparator()

    def translate(self, text: str, number: int = -1) -> str:
        return self._translator.translate(CONTEXT, text, None, number) or text

    def __reduce__(self) -> tuple[Any, ...]:
        """A worker process loads it again."""
        return QtCatalogue, (self._path,)


def catalogues() -> dict[str, Path]:
    return {path.stem: path for path in sorted(resource("translations").glob("*.qm"))}


def choices() -> dict[str, str]:
    """Each language in its own name, so that whoever is lost in another finds the way back."""
    others = {code: QLocale(code).nativeLanguageName() for code in catalogues()}
    return {"": tr("As the system"), "en": "English", **others}


def install(application: QCoreApplication) -> None:
    known = catalogues()
    wanted = [settings.LANGUAGE.get(), *(tag.partition("-")[0] for tag in QLocale.system().uiLanguages())]
    code = next((code for code in wanted if code in known or code == "en"), "en")
    if code in known:
        catalogue, qts = QtCatalogue(known[code]), QTranslator(application)
        qts.load(f"qtbase_{code}", QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath))
        application.installTranslator(qts)
        use(catalogue)
