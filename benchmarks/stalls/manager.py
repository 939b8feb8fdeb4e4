"""The manager on the memory of 153,431 units, and a shared memory on a private PostgreSQL."""

from importlib.util import find_spec

from PySide6.QtWidgets import QComboBox

from euramis_desk.formats.registry import read_units
from euramis_desk.formats.units import Unit
from euramis_desk.memory.open import open_memory
from euramis_desk.memory.server.address import Address
from tests.local_server import ADMIN, PACKAGE, LocalServer
from tests.ui.keeper import Keeper

DOCUMENT_UNITS = 100
DOMAINS = ("Office", "office", "System", "Games")


def units(data):
    """The pairs have no attributes, so they are cut into documents and given some."""
    for number, unit in enumerate(read_units(data / "memories" / "l10n_all.en-de.tsv", ["en", "de"])):
        document = number // DOCUMENT_UNITS
        attributes = {
            "document": f"package {document}",
            "year": str(2000 + document % 25),
            "domain": DOMAINS[document % len(DOMAINS)],
        }
        yield Unit(unit.variants, "en", attributes)


def run(user, data, watch):
    path = user.folder / "Software.edtm"
    with open_memory(path, create=True) as memory:
        memory.add(units(data), origin="software.tsv")
    with watch("manager: open 153,431 units"):
        keeper = Keeper(user, path)
        keeper.settle()
    for job in (browse, count, change, take_out):
        job(keeper, user, watch)
    if find_spec(PACKAGE):
        with LocalServer() as server:
            share(keeper, user, watch, server, path)
    else:
        keeper.window.close()


def browse(keeper, user, watch):
    with watch("manager: 40 pages down"):
        for _ in range(40):
            keeper.press("PgDown")
            user.pause(5)
    with watch("manager: search in vain"):
        keeper.find("no such words")
        keeper.settle()
    with watch("manager: type while it searches"):
        for letter in "xylophone":
            user.pause(20)
            keeper.type(letter)
            keeper.type("\r")
        keeper.settle()
    user.click_button(keeper.window, "Show All")


def count(keeper, user, watch):
    window = keeper.window
    with watch("manager: count 1,535 documents"):
        keeper.turn_to(window.documents)
    with watch("manager: find a document"):
        keeper.press("Ctrl+F")
        for letter in "package 1":
            keeper.type(letter)
            user.pause(20)
    window.documents.search.clear()
    with watch("manager: list attributes"):
        keeper.turn_to(window.attributes)
    with watch("manager: list imports"):
        keeper.turn_to(window.imports)
    keeper.turn_to(window.units)
    user.answer(lambda dialog: dialog.reject())
    with watch("manager: open the filter"):
        keeper.press("Ctrl+L")


def change(keeper, user, watch):
    def replace(dialog):
        user.fill(dialog.text, "Datei")
        user.fill(dialog.replacement, "Akte")
        user.pause(50)
        with watch("manager: preview a replacement"):
            user.accept(dialog)
        with watch("manager: replace"):
            user.accept(dialog)

    user.answer(user.accept)
    with watch("manager: edit a unit"):
        keeper.press("F2")
    user.answer(replace)
    keeper.press("Ctrl+H")
    with watch("manager: undo that"):
        keeper.undo()
    page = keeper.window.attributes
    keeper.turn_to(page)
    keeper.pick(page.keys, "Domain")
    keeper.pick(page.table, "office")
    user.answer(
        lambda dialog: (user.fill(dialog.findChild(QComboBox).lineEdit(), "Office"), user.accept(dialog))
    )
    with watch("manager: harmonize 38,400 units"):
        user.choose("Harmonize Values…")
    keeper.turn_to(keeper.window.units)
    user.answer(lambda box: user.click_button(box, "Compact"))
    with watch("manager: compact"):
        user.choose("Compact…")


def take_out(keeper, user, watch):
    user.answer(user.accept, user.picks(user.folder / "all.tmx"))
    with watch("manager: export as TMX"):
        keeper.press("Ctrl+E")
    user.answer(lambda dialog: (dialog.folder.line.setText(str(user.folder / "parts")), user.accept(dialog)))
    with watch("manager: split into 1,535 files"):
        user.choose("Split by Document…")


def share(keeper, user, watch, server, path):
    user.answer(lambda dialog: dialog.reject())
    with watch("team: open the list of shared memories"):
        user.choose("Open a Shared Memory…")
    # Only now, since loading the driver is part of that job.
    from euramis_desk.memory.server.catalog import open_catalog
    from euramis_desk.memory.server.open import copy_path

    url = server.url(ADMIN, "team", "software")
    with open_catalog(Address.parse(url), create=True) as catalog:
        catalog.provide("software")
    with watch("team: open an empty shared memory"):
        keeper.window.open(url)
    user.answer(user.accept)
    with watch("team: import 153,431 units"):
        keeper.window.import_files([path])
    with watch("team: close the manager"):
        keeper.window.close()
    user.pause(50)
    copy_path(Address.parse(url)).unlink()
    with watch("team: make a first copy of them"):
        keeper = Keeper(user, url)
        keeper.settle()
    keeper.window.close()
