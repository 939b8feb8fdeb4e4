"""Settings that a release has stored keep their meaning. Add to the two files here; never change them."""

import shutil
from configparser import ConfigParser
from importlib import import_module
from pathlib import Path
from pkgutil import walk_packages

import pytest
from PySide6.QtCore import Qt

from euramis_desk import ui
from euramis_desk.folders import data_folder
from euramis_desk.ui import menus
from euramis_desk.ui.kit.settings import Setting
from euramis_desk.ui.manager import commands as manager

SETTINGS, COMMANDS = (Path(__file__).with_name(name) for name in ("settings-1.ini", "command_ids.txt"))


@pytest.fixture
def stored(home):
    data_folder().mkdir()
    shutil.copy(SETTINGS, data_folder() / "settings.ini")


def declared_settings():
    names = [module.name for module in walk_packages(ui.__path__, f"{ui.__name__}.")]
    modules = [import_module(name) for name in names if not name.endswith("__main__")]
    return {one.key: one for module in modules for one in vars(module).values() if isinstance(one, Setting)}


def command_ids():
    groups = [
        group for layout in (menus.LAYOUT, manager.LAYOUT) for menu in layout.menus.values() for group in menu
    ]
    return [command.id for command in {command for group in groups for command in group}]


def test_every_stored_setting_is_still_read(stored):
    file, declared = ConfigParser(interpolation=None), declared_settings()
    file.read(SETTINGS, "utf-8")
    keys = [f"{section}/{name}" for section in file.sections() for name in file[section]]
    assert [key for key in keys if declared[key].get() == declared[key].default] == []


def test_stored_keys_and_panes_take_effect(stored, user):
    user.open("a|A", "b|", "c|C")
    user.press("F12")
    assert user.lines == ["a b|A", "c|C"]
    user.press("Ctrl+Shift+T")
    assert user.window.dockWidgetArea(user.window.panes.terms_dock) == Qt.LeftDockWidgetArea


def test_the_ids_under_which_keys_are_stored_stay_and_are_unique():
    ids = command_ids()
    assert set(COMMANDS.read_text("utf-8").split()) - set(ids) == set()
    assert len(ids) == len(set(ids))
