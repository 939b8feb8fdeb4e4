"""Opening books and memories, by dropping them and through the job dialogs."""

import re
import textwrap
from itertools import islice

from euramis_desk.formats.docx_package import save_paragraphs
from euramis_desk.formats.output import Output
from euramis_desk.formats.registry import read_units, write_units
from euramis_desk.project.cells import Cell
from euramis_desk.text.tags import Kind, Tag
from tests.formats.builders import pdf

SENTENCES, UNITS, PAGES = 20_000, 100_000, 300


def make_files(data, folder):
    def units(count):
        return islice(read_units(data / "memories" / "europarl2009.en-fr.tsv", ["en", "fr"]), count)

    write_units(folder / "memory.tmx", units(UNITS))
    write_units(folder / "memory.xlsx", units(SENTENCES), ["en", "fr"])
    english, french = ([unit.variants[code].text for unit in units(SENTENCES)] for code in ("en", "fr"))
    paragraphs = [" ".join(english[at : at + 4]) for at in range(0, SENTENCES, 4)]
    bold = f"{Tag(Kind.OPEN, 1, meaning='bold')}\\g<0>{Tag(Kind.CLOSE, 1)}"
    formatted = (Cell(re.sub(r"\w{10,}", bold, text)) for text in paragraphs)
    save_paragraphs(Output(folder / "book.docx", ["en"]), formatted)
    lines = [line for text in paragraphs for line in (*textwrap.wrap(text, 75), "")]
    (folder / "wrapped.txt").write_text("\n".join(lines), "utf-8")
    (folder / "cp1252.txt").write_text("\n".join(french), "cp1252", "replace")
    (folder / "one line.txt").write_text(" ".join(english)[:900_000], "utf-8")
    printed = [re.sub(r"[^ -~]|[()\\]", "", line) for line in lines]
    pages = (printed[at : at + 50] for at in range(0, 50 * PAGES, 50))
    book = pdf(*([(780 - 14 * n, 10, line) for n, line in enumerate(page) if line] for page in pages))
    (folder / "book.pdf").write_text(book, "ascii")


def run(user, data, watch):
    make_files(data, user.folder)

    def translate(dialog):
        dialog.target.show_language("de")
        user.accept(dialog)

    def preview(dialog):
        for name in ("book.docx", "book.pdf", "wrapped.txt", "cp1252.txt", "one line.txt"):
            with watch(f"formats: drop {name} into a dialog"):
                dialog.document.take(user.folder / name)
        user.answer(lambda rules: None)
        with watch("formats: open its sentence rules"):
            user.click(dialog.document.rules_button)

    with watch("formats: open a job's dialog"):
        user.answer(lambda dialog: None)
        user.window.begin("translate")
    user.answer(preview)
    user.window.begin("translate")
    for name in ("book.docx", "wrapped.txt"):
        user.answer(translate)
        with watch(f"formats: {name} becomes a project"):
            user.window.begin("translate", [user.folder / name])
        user.press("Ctrl+W")
    for name in ("memory.tmx", "memory.xlsx"):
        with watch(f"formats: drop {name}"):
            user.window.open_files([user.folder / name])
        user.press("Ctrl+W")
