"""Whether a document keeps its looks through translation, as LibreOffice shows it.

Usage: python -m benchmarks.write_back DATA [--segments 1000]

A document with the formatting of EUR-Lex acts is translated by copying its source, and also into ROT13 and
back, which rewrites every paragraph twice. The scrambled one shows that the comparison can fail.
"""

import codecs
import ctypes
import re
import subprocess
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

import pypdfium2
from pypdfium2 import raw
from rapidfuzz.distance import Levenshtein

from benchmarks.common import parser
from euramis_desk.formats.write_back import write_document
from euramis_desk.project.cells import Cell
from euramis_desk.text.tags import pieces
from euramis_desk.translate.job import read_job

LOOKS = ('style="font-weight: bold"', 'style="font-style: italic"', 'style="color: #b00000"')


def page_of(lines: list[str]) -> str:
    """Five segments a paragraph. The data's tags do not say what they stood for, so they take turns."""

    def marked(line: str) -> str:
        line = re.sub(r'<g id="(\d+)">', lambda tag: f"<span {LOOKS[int(tag[1]) % len(LOOKS)]}>", line)
        return re.sub("<x [^>]*>", " ", line.replace("</g>", "</span>"))

    def block(number: int) -> str:
        first, *rest = map(marked, lines[number : number + 5])
        note = f'<a class="sdfootnoteanc" name="sdfootnote{number}anc" href="#sdfootnote{number}sym">1</a>'
        notes.append(f'<div id="sdfootnote{number}"><p class="sdfootnote">Note on block {number}.</p></div>')
        if number % 50:
            return f"<p>{first} {' '.join(rest)}</p>"
        return f"<h2>Part {number}{note}</h2><table border=1><tr><td>{first}<td>{' '.join(rest)}</table>"

    notes: list[str] = []
    body = "".join(map(block, range(0, len(lines), 5)))
    header = '<div title="header"><p>Official <b>Journal</b></p></div>'
    return f'<html lang="en"><meta charset="utf-8"><body>{header}{body}{"".join(notes[::10])}'


def convert(path: Path, format: str) -> Path:
    profile = f"-env:UserInstallation={(path.parent / 'profile').as_uri()}"
    reader = ["--infilter=HTML (StarWriter)"] if path.suffix == ".html" else []
    command = [
        "soffice",
        profile,
        "--headless",
        *reader,
        "--convert-to",
        format,
        "--outdir",
        path.parent,
        path,
    ]
    subprocess.run(command, check=True, capture_output=True)
    return path.with_suffix(f".{format}")


def shown(path: Path) -> tuple[list[bytes], list[tuple[object, ...]]]:
    """The pixels of each page, and each visible character with its font, size and colour."""
    pages, letters = [], []
    for page in pypdfium2.PdfDocument(convert(path, "pdf")):
        pages.append(page.render().to_numpy().tobytes())
        text = page.get_textpage()
        for at in range(text.count_chars()):
            font, colour = ctypes.create_string_buffer(100), [ctypes.c_uint() for _ in range(4)]
            raw.FPDFText_GetFontInfo(text, at, font, len(font), None)
            raw.FPDFText_GetFillColor(text, at, *colour)
            if (letter := chr(raw.FPDFText_GetUnicode(text, at))).strip():
                look = font.value.rpartition(b"+")[2], raw.FPDFText_GetFontSize(text, at)
                letters.append((letter, *look, *(part.value for part in colour)))
    return pages, letters


def rot13(text: str) -> str:
    return "".join(
        codecs.encode(each, "rot13") if isinstance(each, str) else str(each) for each in pieces(text)
    )


def translated(path: Path, translate: Callable[[str], str]) -> tuple[Path, float]:
    """The new file, and the time of writing it against that of reading."""
    start = time.process_time()
    job = read_job(path, ["en", "en"])
    read = time.process_time()
    result = path.with_stem(f"{path.stem}-{translate.__name__}")
    write_document(
        result, job.original, [(row[0], Cell(translate(row[0].text))) for row in job.rows], ["en", "en"]
    )
    return result, (time.process_time() - read) / (read - start)


def main() -> None:
    arguments = parser(__doc__)
    arguments.add_argument("--segments", type=int, default=1000)
    options = arguments.parse_args()
    table = (options.data / "memories" / "eurlex_tagged.en-de.tsv").read_text("utf-8").splitlines()
    with tempfile.TemporaryDirectory() as folder:
        page = Path(folder, "act.html")
        page.write_text(page_of([line.partition("\t")[0] for line in table[: options.segments]]), "utf-8")
        for format in ("docx", "odt"):
            original = convert(page, format)
            (pages, letters), scrambled = shown(original), translated(original, rot13)[0]
            back, ratio = translated(scrambled, rot13)
            for name, path in {
                "copied": translated(original, str)[0],
                "ROT13": scrambled,
                "and back": back,
            }.items():
                new_pages, new_letters = shown(path)
                changed = Levenshtein.distance(letters, new_letters)
                same = sum(map(bytes.__eq__, pages, new_pages))
                print(
                    f"{format} {name}: {same} of {len(pages)} pages equal, "
                    f"{changed:,} of {len(letters):,} characters differ"
                )
            print(f"{format}: writing takes {ratio:.1f} times as long as reading")


if __name__ == "__main__":
    main()
