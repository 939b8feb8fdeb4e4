"""Translating against the memory of 153,431 units: a Word document, and a project of 100,000 segments."""

import time
from itertools import cycle, islice
from statistics import median, quantiles

from PySide6.QtWidgets import QApplication

from benchmarks.terms import pairs_of
from euramis_desk.formats.registry import read_units
from euramis_desk.formats.write_back import write_document
from euramis_desk.memory.open import open_memory
from euramis_desk.project.cells import Cell, Column, Header, Role
from euramis_desk.project.project import Project

SEGMENTS, LONG, TERMS = 300, 100_000, 30_000
TRANSLATED = 20_000  # of the long project's first segments, every other one
ROUNDS = 10


def run(user, data, watch):
    memories = data / "memories"
    with open_memory(user.folder / "Software.edtm", create=True) as memory:
        memory.add(read_units(memories / "l10n_all.en-de.tsv", ["en", "de"]), origin="l10n")
    help_texts = [source for source, _ in pairs_of(memories / "lo_help.en-cs.tsv")]
    document(user, watch, help_texts[5000 : 5000 + SEGMENTS], memory.location)
    glossary(user, watch, pairs_of(memories / "l10n_all.en-de.tsv"))
    long_project(user, watch, pairs_of(memories / "europarl2009.en-fr.tsv")[:LONG])


def document(user, watch, texts, memory):
    def fill_in(dialog):
        user.fill(dialog.document.language.lineEdit(), "en")
        user.fill(dialog.target.lineEdit(), "de")
        dialog.memories.add(memory)
        user.pause(50)
        user.accept(dialog)

    path = user.folder / "help.docx"
    cells = [Cell(text, paragraph=number) for number, text in enumerate(texts)]
    write_document(path, None, list(zip(cells, cells, strict=True)), ["en", "en"])
    user.answer(fill_in)
    with watch("translate: begin, until the first matches"):
        user.window.begin("translate", [path])
        user.wait(lambda: user.view.matches is not None)
    frames(user, watch, "while assembly learns")
    user.answer(lambda dialog: review(user, dialog))
    with watch("translate: propose terms from the memory"):
        user.choose("Propose Terms from the Memories…")
    with watch("translate: assembly has learned"):
        user.wait(lambda: user.view.offers.assembling.ready)
    frames(user, watch, "with suggestions")
    user.answer(lambda dialog: user.click_button(dialog, "Compare with Assembly"), lambda _: None)
    with watch("translate: analyze, also with assembly"):
        user.press("Ctrl+Shift+Y")
    user.answer(user.accept)
    with watch("translate: pre-translate"):
        user.press("Ctrl+Shift+P")
    with watch("translate: correct a misspelt word"):
        user.type(" Fehlr ")
        user.press("Home", "Shift+F7")
        QApplication.activePopupWidget().close()
    user.answer(user.picks(user.folder / "out.docx"))
    with watch("translate: write the document"):
        user.press("Ctrl+D")
    user.answer(user.accept, user.picks(user.folder / "expanded.tmx"))
    with watch("translate: export the expanded memory"):
        user.choose("Export the Expanded Memory…")


def review(user, dialog):
    user.click(dialog.only_here)
    user.pause(20)
    user.fill(dialog.table.filter, "f")
    user.pause(400)


def glossary(user, watch, pairs):
    def take_in(dialog):
        user.answer(user.picks(path))
        user.click_button(dialog, "Import…")
        user.pause(20)
        user.fill(dialog.table.filter, "f")
        user.pause(400)

    terms = islice((pair for pair in pairs if pair[0].count(" ") < 3 and pair[0][0].isalpha()), TERMS)
    path = user.write("terms.tsv", "en\tde\n" + "".join(f"{one}\t{other}\n" for one, other in terms))
    user.answer(take_in)
    with watch(f"translate: import and search {TERMS:,} terms"):
        user.press("Ctrl+Shift+G")
    user.answer(lambda dialog: (user.fill(dialog.translation.text, "Wort"), user.accept(dialog)))
    with watch("translate: add a term to those"):
        user.press("Shift+Tab", "Ctrl+A", "Ctrl+T", "Tab")
    frames(user, watch, "after adding a term")


def long_project(user, watch, pairs):
    rows = [
        (Cell(one, link=n), Cell(other * (n % 2) * (n < TRANSLATED), link=n))
        for n, (one, other) in enumerate(pairs, 1)
    ]
    header = Header((Column("en", Role.SOURCE), Column("fr", Role.TRANSLATION)))
    with Project.create(user.folder / "long.edesk", header, rows) as project:
        project.remember(view="translate", memories=[user.view.shelf.locations[0]])
    del rows
    with watch("translate: open 100,000 segments"):
        user.window.open_files([project.path])
    frames(user, watch, "while their terms are counted")
    with watch("translate: the terms are counted"):
        user.wait(lambda: user.view.shelf.terminology.survey)
    frames(user, watch, "on 100,000 segments")
    repeats = user.window.panes.repeats
    with watch("translate: list the repeated terms"):
        user.press("Ctrl+Shift+L", "Right")
    with watch("translate: search them"):
        user.fill(repeats.filter, "e")
        user.pause(500)
    user.press("Ctrl+Shift+L")
    with watch("translate: filter by kind and by words"):
        user.press("Ctrl+Shift+F", "Down", "Tab")
        user.type("rail")
        user.press("Return", "Ctrl+Shift+F", "Esc")
    with watch("translate: check"):
        user.press("F7")
    user.press("Return", "Ctrl+Shift+Space")
    user.view.move_by(2000, extend=True)
    with watch("translate: confirm 1,000 segments at once"):
        user.press("Ctrl+Return")
        user.wait(lambda: user.view.matches is not None)
    with watch("translate: close"):
        user.press("Ctrl+W")


def frames(user, watch, when):
    """From each key to the end of its painting, at the pace of a fast typist."""
    letters, times = cycle("Das ist ein Wort "), {"key": [], "confirm": [], "page": []}

    def timed(name, action, keys):
        start = time.perf_counter(), time.thread_time()
        action(keys)
        QApplication.processEvents()
        times[name].append((1000 * (time.perf_counter() - start[0]), 1000 * (time.thread_time() - start[1])))
        user.pause(100)

    with watch(f"translate: work {when}"):
        for _ in range(ROUNDS):
            timed("page", user.press, "PgDown")
            for letter in islice(letters, 3):
                timed("key", user.type, letter)
            timed("confirm", user.press, "Ctrl+Return")
    for name, pairs in times.items():
        wall, own = zip(*pairs, strict=True)
        slow = quantiles(wall, n=10, method="inclusive")[-1]
        print(f"  {name:8} ms: median {median(wall):.0f}, 90th percentile {slow:.0f}, CPU {median(own):.0f}")
