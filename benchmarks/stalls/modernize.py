"""Modernizing a book of 80,000 words: Meyer's pages, and then Luther's verses at about 300 words a folio."""

import os
import statistics
import time
from unittest.mock import patch

from PySide6.QtGui import QImage
from PySide6.QtWidgets import QApplication

from euramis_desk.folders import CACHE_VARIABLE

WORDS, VERSES_A_FOLIO = 80_000, 14
SCAN = 4000, 6000  # pixels


def book(data):
    lines = (data / "fechtbuch/meyer-1561.txt").read_text("utf-8").splitlines()
    words = sum(len(line.split()) for line in lines)
    verses = (data / "modernization/de-luther-sent/train.tsv").read_text("utf-8").splitlines()
    for number, line in enumerate(verses):
        page, place = divmod(number, VERSES_A_FOLIO)
        verse = line.partition("\t")[0]
        lines.append(verse if place else f"[{200 + page // 2}{'rv'[page % 2]}] {verse}")
        if (words := words + len(verse.split())) >= WORDS:
            break
    return "\n".join(lines)


def frames(user, job, keys):
    """The CPU time from a key to the end of painting."""
    times = []
    for key in keys:
        start = time.thread_time()
        user.press(key)
        QApplication.processEvents()
        times.append(1000 * (time.thread_time() - start))
    print(f"{job}: median {statistics.median(times):.1f} ms, longest {max(times):.1f} ms", flush=True)


def keep_pressing(user, keys, seconds):
    deadline = time.monotonic() + seconds
    while time.monotonic() < deadline:
        for key in keys:
            user.press(key)
            user.pause(30)


def wait_for_alternatives(user):
    user.press("Return")
    user.wait(lambda: QApplication.activePopupWidget().list.texts)


def run(user, data, watch):
    with patch.dict(os.environ, {CACHE_VARIABLE: str(user.folder / "cache")}):
        for part in (begin, move, correct, review, use_tools):
            part(user, data, watch)


def begin(user, data, watch):
    def start(dialog):
        user.pause(50)
        user.accept(dialog)

    user.answer(start)
    with watch("modernize: a book, with no word list in the cache"):
        user.window.begin("modernize", [user.write("book.txt", book(data))])
    path = user.project.path
    user.press("Ctrl+W")
    user.pause(50)
    with watch("modernize: open it again"):
        user.window.open_files([path])
    with watch("modernize: turn pages while the word list loads"):
        keep_pressing(user, ["PgDown", "Right"], 2)
    with watch("modernize: the first alternatives"):
        wait_for_alternatives(user)
    user.press("Esc")


def move(user, data, watch):
    for text, row in (("Meyer", 0), ("Luther", len(user.project) // 2)):
        user.view.jump_to(row)
        frames(user, f"modernize: a page turn in {text}", ["PgDown"] * 20 + ["PgUp"] * 20)
        frames(user, f"modernize: a move to the next word in {text}", ["Right"] * 40)
        frames(user, f"modernize: a move to the next line in {text}", ["Down", "Down", "Up"] * 10)
    frames(user, "modernize: a move to the next word to check", ["Ctrl+U"] * 40)
    frames(user, "modernize: confirming a row", ["Ctrl+Return"] * 40)

    scan = QImage(*SCAN, QImage.Format.Format_RGB32)
    scan.fill("wheat")
    folder = user.write("scans/notes.txt", "").parent
    for page in user.view.folios.pages[:3]:
        scan.save(str(folder / f"{page.name}.jpg"))
    user.view.jump_to(0)
    user.answer(user.picks(folder))
    user.press("F7")
    with watch("modernize: turn pages beside scans of 24 megapixels"):
        for key in ("PgDown", "PgDown", "PgUp", "PgUp"):
            shown = user.view.facsimile.caption.text()
            user.press(key)
            user.wait(lambda shown=shown: user.view.facsimile.caption.text() != shown)
    with watch("modernize: zoom into one"):
        user.press("F6")
        for _ in range(12):
            user.type("+")
            user.pause(5)
    user.press("Esc", "F7")


def correct(user, data, watch):
    tallies = enumerate(user.view.folios.tallies)
    user.view.go_to_word(
        *next((row, tally.keys.index("vnd")) for row, tally in tallies if "vnd" in tally.keys)
    )
    user.type("sowie")
    with watch("modernize: correct the commonest word in all places"):
        user.press("Shift+Return")
    with watch("modernize: undo that"):
        user.press("Ctrl+Z")
    with watch("modernize: modernize again"):
        user.press("F5")


def review(user, data, watch):
    def work(dialog):
        with watch("modernize: pass over words in the review"):
            keep_pressing(user, ["Down", "Down", "Up", "Up"], 1)
        user.press("PgDown", "PgDown", "PgDown")
        with watch("modernize: five decisions in the review"):
            for _ in range(5):
                user.press("Return")
                user.pause(5)

    user.answer(lambda _: user.pause(50), work)
    with watch("modernize: open the review"):
        user.press("F8")
    user.press("F8")


def use_tools(user, data, watch):
    def type_slowly(dialog):
        for letter in "vechten":
            user.type(letter)
            user.pause(60)

    def train(dialog):
        dialog.add([data / "modernization/de-ridges/dev.tsv"])
        dialog.lines.setCurrentIndex(1)
        user.accept(dialog)

    for job, title, answer in (
        ("look a word up in the dictionary", "Dictionary…", type_slowly),
        ("try a word", "Try a Word…", type_slowly),
        ("train on 10,000 words, and use the model", "Train a Model…", train),
    ):
        user.answer(answer)
        with watch(f"modernize: {job}"):
            user.choose(title)
    user.reopen()
    with watch("modernize: turn pages while the model loads"):
        keep_pressing(user, ["PgDown", "Right"], 3)
    for suffix in ("html", "docx", "xml"):
        user.answer(user.picks(user.folder / f"edition.{suffix}"))
        with watch(f"modernize: export as {suffix}"):
            user.press("Ctrl+E")
    with watch("modernize: close"):
        user.press("Ctrl+W")
