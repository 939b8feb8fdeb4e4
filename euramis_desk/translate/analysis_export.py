"""An analysis as a file for a client: a workbook with a chart, or CSV."""

import csv
from pathlib import Path

from euramis_desk.atomic import replacing
from euramis_desk.errors import StorageError
from euramis_desk.translate.analysis import Analysis
from euramis_desk.words import tr

KINDS = {tr("Excel workbook"): [".xlsx"], "CSV": [".csv"]}

_COLUMNS_OF_WORDS = "CF"


def export_analysis(path: Path, analysis: Analysis) -> None:
    writer = {".xlsx": _write_workbook, ".csv": _write_csv}.get(path.suffix.lower())
    if writer is None:
        raise StorageError(path, "must end in .xlsx or .csv to hold an analysis")
    with replacing(path) as draft:
        writer(draft, analysis)


def _write_csv(path: Path, analysis: Analysis) -> None:
    with path.open("w", encoding="utf-8-sig", newline="") as file:
        csv.writer(file).writerows(
            [analysis.headings, *([title, *counts] for title, counts in analysis.table())]
        )


def _write_workbook(path: Path, analysis: Analysis) -> None:
    from openpyxl import Workbook
    from openpyxl.chart import BarChart, Reference
    from openpyxl.styles import Font

    from euramis_desk.formats.xlsx import save

    book = Workbook()
    sheet = book.worksheets[0]
    sheet.title = tr("Analysis")
    sheet.append(analysis.headings)
    for title, counts in analysis.table():
        sheet.append([title, *counts])
    for cell in (*sheet[1], *sheet[sheet.max_row]):
        cell.font = Font(bold=True)
    chart = BarChart()
    for column, (letter, heading) in enumerate(zip("ABCDEF", analysis.headings, strict=False), 1):
        sheet.column_dimensions[letter].width = max(15, len(heading) + 3)
        if letter in _COLUMNS_OF_WORDS:
            chart.add_data(Reference(sheet, column, 1, column, sheet.max_row - 1), titles_from_data=True)
    chart.set_categories(Reference(sheet, 1, 2, 1, sheet.max_row - 1))
    chart.x_axis.delete = chart.y_axis.delete = False  # Excel would hide the axes
    sheet.add_chart(chart, f"A{sheet.max_row + 2}")
    save(book, path)
