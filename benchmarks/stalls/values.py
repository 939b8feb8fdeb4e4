"""The lists of attribute values, where each of 153,431 units has a value of its own."""

from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from euramis_desk.formats.registry import read_units
from euramis_desk.formats.units import Unit
from euramis_desk.memory.open import open_memory
from tests.ui.keeper import Keeper


def run(user, data, watch):
    path = user.folder / "Strings.edtm"
    pairs = read_units(data / "memories" / "l10n_all.en-de.tsv", ["en", "de"])
    with open_memory(path, create=True) as memory:
        memory.add(
            (Unit(unit.variants, "en", {"document": f"String {n}"}) for n, unit in enumerate(pairs)),
            origin="strings.tsv",
        )

    def find(name, field):
        with watch(f"values: find one in the {name}"):
            for letter in "string 15":
                QTest.keyClicks(field, letter)
                user.pause(20)
            field.clear()

    keeper = Keeper(user, path)
    keeper.settle()
    user.answer(lambda dialog: find("filter", dialog.editor.search))
    with watch("values: open the filter"):
        keeper.press("Ctrl+L")
    for name, page in (("attributes", keeper.window.attributes), ("documents", keeper.window.documents)):
        with watch(f"values: list the {name}"):
            keeper.turn_to(page)
        with watch(f"values: sort the {name}"):
            page.table.sortByColumn(0, Qt.SortOrder.DescendingOrder)
        find(name, page.search)
    keeper.window.close()
