"""Aligning a novel, correcting and realigning 30,000 rows, and aligning folders."""

from itertools import islice

from benchmarks.editor import make_project
from euramis_desk.formats.registry import read_units
from euramis_desk.memory.open import open_memory
from euramis_desk.ui.memory.locations import personal_memory

ROWS = 30_000
UNITS = 50_000
PAIRS = 200


def run(user, data, watch):
    europarl = next((data / "memories").glob("europarl2009.en-fr*"))
    units = list(islice(read_units(europarl, ["en", "fr"]), UNITS))
    (user.folder / "documents").mkdir(exist_ok=True)
    with open_memory(personal_memory(), create=True) as memory:
        memory.add(units, origin="Europarl")
    english, french = ([unit.variant(code).text for unit in units] for code in ("en", "fr"))
    merged = user.write("more.tsv", "en\tfr\n" + "".join(map("{}\t{}\n".format, english[:ROWS], french)))
    for name, lines in (("en", english), ("fr", french)):
        for number in range(PAIRS):
            user.write(f"{name}/{number}.txt", "\n".join(lines[10 * number : 10 * number + 10]))
    del units, english, french
    _novel(user, data, watch)
    _long_project(user, data, watch, merged)
    _folders(user, watch)


def _novel(user, data, watch):
    texts = [
        user.write(f"novel.{code}.txt", (data / f"alignment/baf/verne.{side}").read_text("utf-8"))
        for code, side in (("en", "tgt"), ("fr", "src"))
    ]

    def align(dialog):
        with watch("align: read two novels into the dialog"):
            dialog.take(texts)
        with watch(f"align: align them, with a memory of {UNITS:,} units"):
            user.accept(dialog)

    def try_rules(dialog):
        user.pause(50)
        for letter in "Mr.\nDr.":
            dialog.own.insertPlainText(letter)
            user.pause(200)

    user.answer(lambda dialog: None, align)
    with watch("align: open the dialog"):
        user.window.begin("align")
    user.window.begin("align")
    user.answer(try_rules)
    with watch("align: try sentence rules"):
        user.choose("Sentence Rules…")
    user.press("Ctrl+W")


def _long_project(user, data, watch, merged):
    user.window.open_files([make_project(data, user.folder, ROWS)])
    user.pause(100)
    with watch("align: page, split and merge while the memory opens"):
        for _ in range(20):
            user.press("PgDown", "Ctrl+Right", "Ctrl+L", "Ctrl+J")
            user.pause(50)
    user.press("Ctrl+I")
    with watch(f"align: realign {ROWS:,} shifted rows"):
        user.press("Ctrl+Shift+R")
    with watch("align: undo that"):
        user.press("Ctrl+Z")
    user.press("Ctrl+Z", "Shift+Down", "Shift+Down")
    with watch("align: realign three rows"):
        user.press("Ctrl+R")
    user.answer(user.picks(merged))
    with watch(f"align: merge in an alignment of {ROWS:,} rows"):
        user.choose("Merge In Other Alignments…")
    user.press("Ctrl+W")


def _folders(user, watch):
    def align(dialog):
        for box, code in zip(dialog.languages, ("en", "fr"), strict=True):
            box.show_language(code)
        user.wait(dialog.summary.text)
        with watch(f"align: folders of {PAIRS} documents, with that memory"):
            user.accept(dialog)

    folders = [user.folder / "en", user.folder / "fr"]
    user.answer(lambda dialog: user.wait(dialog.summary.text), align)
    with watch(f"align: pair folders of {PAIRS} documents"):
        user.window.open_files(folders)
    user.window.open_files(folders)
