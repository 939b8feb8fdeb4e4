"""The user's preferences, each with its type and default."""

import json
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Generic, TypeVar

from PySide6.QtCore import QSettings

from euramis_desk.folders import data_folder

T = TypeVar("T")


def _store(folder: Path) -> QSettings:
    return QSettings(str(folder / "settings.ini"), QSettings.Format.IniFormat)


@cache
def _stored(folder: Path, key: str) -> str:
    """Cached, because some settings are read at every key."""
    return str(_store(folder).value(key))


@dataclass(frozen=True)
class Setting(Generic[T]):
    key: str
    default: T

    def get(self) -> T:
        """The stored value, or the default where that is missing or unusable."""
        try:
            value = json.loads(_stored(data_folder(), self.key))
        except ValueError:
            return self.default
        return value if isinstance(value, type(self.default)) else self.default

    def set(self, value: T) -> None:
        if (text := json.dumps(value)) != _stored(data_folder(), self.key):
            _store(data_folder()).setValue(self.key, text)
            _stored.cache_clear()


@dataclass(frozen=True)
class Number(Setting[int]):
    least: int
    most: int

    def get(self) -> int:
        return max(self.least, min(super().get(), self.most))


ROWS = Number("editor/rows", 7, least=2, most=30)
FONT_FAMILY = Setting("editor/font", "Noto Serif")
FONT_SIZE = Number("editor/font_size", 11, least=6, most=48)
REVIEW_WHEN_PAGING = Setting("editor/review_when_paging", True)
KEYS = Setting[dict[str, str]]("window/keys", {})  # by command, where they differ from the usual
LANGUAGE = Setting("window/language", "")
THEME = Setting("window/theme", "system")
GEOMETRY = Setting("window/geometry", "")
USER_NAME = Setting("user/name", "")
TARGET_LANGUAGE = Setting("user/target_language", "")
RECENT_PROJECTS = Setting[list[str]]("files/recent_projects", [])
LAST_FOLDER = Setting("files/last_folder", "")
MEMORIES = Setting[list[str]]("files/memories", [])
