"""Translating against the 153,431-unit memory, from its import onward."""

import shutil
from dataclasses import replace
from itertools import islice

from PySide6.QtCore import QUrl

from euramis_desk.formats.reading import read_units
from euramis_desk.formats.table import table_of
from euramis_desk.project.project import Project
from euramis_desk.ui.memory.ranking import RankingDialog
from euramis_desk.ui.translate.assembling import OFFER_SUGGESTIONS

REFERENCES = ("citi1", "citi2", "cour", "tao1", "tao2")
ROWS = 20_000


def run(user, data, watch):
    OFFER_SUGGESTIONS.set(False)  # its tables are measured with the Translate view
    units = read_units(data / "memories" / "lo_help.en-cs.tsv", ["en", "cs"])
    header, rows = table_of(islice(units, ROWS), ["en", "cs"])
    open_project(user, "Help", relabelled(header, "de"), rows)
    look_up(user, data / "memories" / "l10n_all.en-de.tsv", watch)
    search(user, watch)
    keep(user, watch)
    open_project(user, "Report", relabelled(header, "fr"), rows[:500])
    without_importing(user, data, watch)


def relabelled(header, language):
    return replace(header, columns=(header.columns[0], replace(header.columns[1], language=language)))


def open_project(user, name, header, rows):
    with Project.create(user.folder / f"{name}.edesk", header, rows) as project:
        project.remember(view="translate")
    user.window.open_files([project.path])
    user.wait(lambda: user.view.matches is not None and user.view.shelf.terminology.survey)


def type_until_matched(user):
    while user.view.matches is None:
        user.type("a")
        user.pause(60)
        user.press("Backspace")
        user.pause(60)


def look_up(user, bitext, watch):
    user.answer(user.picks(bitext), user.accept)
    with watch("memory: import 153,431 units"):
        user.choose("Import a Bilingual File…")
    with watch("memory: type while they are indexed"):
        type_until_matched(user)
    with watch("memory: look up 100 segments"):
        for _ in range(100):
            user.press("Ctrl+U")
            user.wait(lambda: user.view.matches is not None)


def search(user, watch):
    pane = user.window.panes.concordance
    user.press("Ctrl+K")
    for words, limit in (("file", 100), ("the", 100), ("*ing *tion", 100), ("file", 1600)):
        pane.words.clear()
        user.fill(pane.words, words)
        with watch(f"memory: concordance of {limit:,} hits for '{words}'"):
            pane.search(limit)
            user.wait(lambda: " hits" in pane.results.document().firstBlock().text())
            user.pause(100)
    with watch("memory: list the commonest translation"):
        pane.results.anchorClicked.emit(QUrl("group:0"))
        user.pause(100)
    user.press("Esc")


def keep(user, watch):
    user.answer(lambda dialog: [dialog.tabs.setCurrentIndex(tab) for tab in (1, 2)])
    with watch("memory: list the values for filters and penalties"):
        user.choose("Look-up Options…")
    user.answer(user.accept)
    with watch(f"memory: save {ROWS:,} rows"):
        user.press("Ctrl+Shift+E")
    with watch("memory: close the project while they are indexed"):
        user.pause(300)
        user.press("Ctrl+W")


def without_importing(user, data, watch):
    shelf, folder = user.view.shelf, user.folder / "References"
    folder.mkdir()
    for name in REFERENCES:
        for side, language in (("src", "fr"), ("tgt", "en")):
            shutil.copy(data / "alignment" / "baf" / f"{name}.{side}", folder / f"{name}.{language}.txt")
    with watch("memory: type while a folder of references is aligned"):
        shelf.use([*shelf.locations, str(folder)])
        type_until_matched(user)
    with watch("memory: rank its documents"):
        dialog = RankingDialog(user.view)
        dialog.show()
        user.wait(lambda: dialog.table.lines)
    dialog.close()
    with watch("memory: type while a file of 34,076 units is read"):
        shelf.use([*shelf.locations, str(data / "memories" / "lo_help.en-cs.tsv")])
        type_until_matched(user)
