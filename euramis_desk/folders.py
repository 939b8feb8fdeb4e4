"""Where rules, caches and the user's own files live."""

import os
from functools import cache
from importlib.resources import files
from pathlib import Path

import platformdirs

APPLICATION = "Euramis Desk"
HOME_VARIABLE = "EURAMIS_HOME"
CACHE_VARIABLE = "EURAMIS_CACHE"


@cache
def _folder(name: str, home: str | None) -> Path:
    """Cached, because the window asks at every key and the system's answer is slow."""
    if home:
        return Path(home, name)
    if name == "documents":
        return platformdirs.user_documents_path() / APPLICATION
    usual = platformdirs.user_data_path if name == "data" else platformdirs.user_cache_path
    return usual(APPLICATION, appauthor=False)


def data_folder() -> Path:
    """Settings, the log and the user's rules."""
    return _folder("data", os.environ.get(HOME_VARIABLE))


def cache_folder() -> Path:
    """What can be deleted, because it is built again when missing."""
    return Path(os.environ.get(CACHE_VARIABLE) or _folder("cache", os.environ.get(HOME_VARIABLE)))


def documents_folder() -> Path:
    """Where new projects and memories are proposed."""
    return _folder("documents", os.environ.get(HOME_VARIABLE))


def user_rules_folder() -> Path:
    return data_folder() / "rules"


def rule_files(name: str) -> list[Path]:
    """The shipped and then the user's version of `name` under rules/, as far as they exist."""
    folders = (Path(str(files("euramis_desk.rules"))), user_rules_folder())
    return [folder / name for folder in folders if (folder / name).exists()]


def resource(name: str) -> Path:
    return Path(str(files("euramis_desk.resources"))) / name
