"""An edition as one web page."""

from euramis_desk.formats.output import Output
from euramis_desk.modernize.bands import BANDS, percent
from euramis_desk.modernize.candidates import explained
from euramis_desk.modernize.edition import Edition, Line, Run
from euramis_desk.text.tags import plain

_STYLE = """
body { font: 1.05rem/1.6 "Noto Serif", Junicode, Cambria, serif; max-width: 70rem; margin: 2rem auto;
  padding: 0 1rem; color: #111; background: #fff; }
table { width: 100%; border-collapse: collapse; table-layout: fixed; }
th, td { padding: .35rem .75rem; text-align: start; vertical-align: top; }
td { white-space: pre-wrap; overflow-wrap: break-word; }
td + td { border-inline-start: 1px solid #bbb; }
th { border-bottom: 1px solid #bbb; }
th[colspan] { padding-top: 1.25rem; }
ul { display: flex; flex-wrap: wrap; gap: 0 1.5rem; padding: 0; list-style: none; font-size: .9rem; }
span { text-underline-offset: .2em; print-color-adjust: exact; }
"""


def write(output: Output, edition: Edition) -> None:
    colours = "".join(
        f".{band.name} {{ background: {band.colour}; text-decoration: underline {band.underline}; }}\n"
        for band in BANDS
        if band.colour
    )
    legend = "".join(
        f'<li><span class="{band.name}">{output.xml(band.title)}</span>: {output.xml(band.meaning)}</li>'
        for band in edition.legend
    )
    title = output.xml(edition.title)
    headings = "".join(f"<th>{output.xml(heading)}</th>" for heading in edition.headings)
    with output.open() as file:
        file.write(
            '<!DOCTYPE html>\n<html>\n<head>\n<meta charset="utf-8">\n'
            '<meta name="viewport" content="width=device-width">\n'
            f"<title>{title}</title>\n<style>{_STYLE}{colours}</style>\n</head>\n<body>\n<h1>{title}</h1>\n"
            f"<ul>{legend}</ul>\n<table>\n"
            f"<thead><tr>{headings}</tr></thead>\n<tbody>\n"
        )
        file.writelines(_row(output, edition, line) for line in edition.lines())
        file.write("</tbody>\n</table>\n</body>\n</html>\n")


def _row(output: Output, edition: Edition, line: Line) -> str:
    heading = f'<tr><th colspan="{len(edition.languages)}">{output.xml(line.new_folio)}</th></tr>\n'
    texts = ("".join(_run(output, run) for run in runs) for runs in line.sides())
    cells = "".join(
        f'<td dir="auto"{output.xml_attribute("lang", code)}>{text}</td>'
        for code, text in zip(edition.languages, texts, strict=True)
    )
    return f"{heading if line.new_folio else ''}<tr>{cells}</tr>\n"


def _run(output: Output, run: Run) -> str:
    if not run.word or not run.band.colour:
        return output.xml(run.text)
    hint = output.xml_attribute(
        "title", f"{plain(run.word.old)}: {percent(run.word.precision)}, {explained(run.word.origin)}"
    )
    return f'<span class="{run.band.name}"{hint}>{output.xml(run.text)}</span>'
