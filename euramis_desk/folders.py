"""Where rules, caches and the user's own files live."""

import os
from importlib.resources import files
from pathlib import Path

import platformdirs

APPLICATION = "Euramis Desk"
HOME_VARIABLE = "EURAMIS_HOME"
CACHE_VARIABLE = "EURAMIS_CACHE"


def _folder(name: str, usual: Path) -> Path:
    home = os.environ.get(HOME_VARIABLE)
    return Path(home, name) if home else usual


def data_folder() -> Path:
    """Settings, the log and the user's rules."""
    return _folder("data", platformdirs.user_data_path(APPLICATION, appauthor=False))


def cache_folder() -> Path:
    """What can be deleted, because it is built again when missing."""
    usual = _folder("cache", platformdirs.user_cache_path(APPLICATION, appauthor=False))
    return Path(os.environ.get(CACHE_VARIABLE) or usual)


def documents_folder() -> Path:
    """Where new projects and memories are proposed."""
    return _folder("documents", platformdirs.user_documents_path() / APPLICATION)


def user_rules_folder() -> Path:
    return data_folder() / "rules"


def rule_files(name: str) -> list[Path]:
    """The shipped and then the user's version of `name` under rules/, as far as they exist."""
    folders = (Path(str(files("euramis_desk.rules"))), user_rules_folder())
    return [folder / name for folder in folders if (folder / name).exists()]


def resource(name: str) -> Path:
    return Path(str(files("euramis_desk.resources"))) / name
