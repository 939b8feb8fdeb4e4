"""Work on the whole document: pre-translating, checking and writing it."""

from dataclasses import replace
from pathlib import Path

from PySide6.QtWidgets import QFormLayout, QSpinBox

from euramis_desk.formats.write_back import WORD, formats_for, write_document
from euramis_desk.monitor import Monitor
from euramis_desk.project.cells import Cell, Origin, Status
from euramis_desk.project.edit import Edit, row_splices
from euramis_desk.translate.checks import check_all
from euramis_desk.translate.pretranslation import account, pretranslated

from .. import files
from ..jobs import wait_for
from ..messages import tell
from ..settings import Number
from ..widgets import Dialog, check_box, counted, label
from .view import TranslateView

LEAST_SCORE = Number("translate/least_score", 75, least=50, most=100)


class PretranslateDialog(Dialog):
    def __init__(self, view: TranslateView) -> None:
        super().__init__(view, "Pre-translate", "Pre-translate")
        self.least = QSpinBox(suffix="%", minimum=LEAST_SCORE.least, maximum=LEAST_SCORE.most)
        self.least.setValue(LEAST_SCORE.get())
        self.assemble = check_box("Fill the others with &assembled suggestions", False)
        form = QFormLayout()
        form.addRow("Take the best &match from", self.least)
        self.fill(
            label("Only empty segments are filled, and none is confirmed.", muted=True), form, self.assemble
        )


def pretranslate(view: TranslateView) -> None:
    dialog, project, sides = PretranslateDialog(view), view.project, view.sides
    if not dialog.ask():
        return
    LEAST_SCORE.set(dialog.least.value())
    lookup = view.shelf.lookup_job(
        view.target, replace(view.shelf.profile, threshold=dialog.least.value(), limit=1)
    )
    assembler = view.offers.assembling.job(view.target) if dialog.assemble.isChecked() else None

    def work(monitor: Monitor) -> tuple[Edit, str]:
        suggest = assembler(monitor).suggest if assembler else None
        rows, counts = pretranslated(project.header, project.rows(), sides, lookup(monitor), suggest, monitor)
        splices = row_splices(project.width, 0, len(project), rows) if counts else []
        return Edit("pre-translating", splices), account(counts, rows, sides)

    edit, news = wait_for(view, "Pre-translating", work)
    view.model.apply(edit)
    tell(view, news)


def check(view: TranslateView) -> None:
    project, sides, finder = view.project, view.sides, view.shelf.terminology.finding(view.target)
    findings = wait_for(
        view, "Checking", lambda monitor: check_all(sides.of(project.rows()), finder(monitor), monitor)
    )
    if findings:
        view.findings.show_findings(findings, project.overview.links(0).tolist())
    else:
        view.findings.hide()
        view.take_keyboard()
        tell(view, "The checks found nothing.")


def beside_original(view: TranslateView, ending: str) -> Path:
    """Where a file that belongs to the document is proposed."""
    project = view.project
    folders = [Path(name).parent for name in view.model.recall("inputs", ())]
    folder = next((folder for folder in folders if folder.is_dir()), project.path.parent)
    return folder / (Path(project.header.columns[0].file or project.path).stem + ending)


def write(view: TranslateView, *, coloured: bool = False) -> None:
    project, sides = view.project, view.sides
    original = wait_for(view, "Reading the original", lambda _: project.original())
    formats = [WORD] if coloured else formats_for(original)
    own = Path(original.name).suffix.lower() if original else ""
    suffix = own if own in formats[0].suffixes else formats[0].suffixes[0]
    kinds = {each.title: [suffix] if each is formats[0] else each.suffixes[:1] for each in formats}
    languages = [project.header.languages[column] for column in sides]
    proposal = beside_original(view, f".{languages[1]}{'.coloured' * coloured}{suffix}")
    if not (chosen := files.choose_target(view, "Write the Translated Document", proposal, kinds)):
        return
    path = chosen[0]
    view.model.refuse_overwriting(path)

    def work(monitor: Monitor) -> None:
        pairs = sides.of(project.rows())
        write_document(path, original, pairs, languages, coloured=coloured, monitor=monitor)
        if not coloured and (left := _unfinished(pairs)):
            monitor.warn(f"{path.name} has {left}.")

    wait_for(view, f"Writing {path.name}", work)
    tell(view, f"Written to {path}.")


def _unfinished(pairs: list[tuple[Cell, Cell]]) -> str:
    empty = sum(target.is_empty and not source.is_empty for source, target in pairs)
    origins = (
        target.basis.origin for _, target in pairs if target.basis and target.status is not Status.CONFIRMED
    )
    unedited = sum(origin in (Origin.FUZZY, Origin.ASSEMBLED) for origin in origins)
    parts = [f"{counted(empty, 'segment')} without a translation"] if empty else []
    parts += (
        [f"{counted(unedited, 'segment')} of fuzzy or assembled text that nobody has edited"]
        if unedited
        else []
    )
    return " and ".join(parts)


def export_expanded_memory(view: TranslateView) -> None:
    dialog = Dialog(view, "Export the Expanded Memory", "Export")
    only = check_box("&Only what serves this document", True)
    about = "Parts of units and assembled sentences, for use in another tool, marked as made by machine."
    dialog.fill(label(about, wrap=True), only)
    dialog.setMinimumWidth(420)
    if not dialog.ask():
        return
    project, source, is_narrow = view.project, view.sides.source, only.isChecked()
    if chosen := files.choose_target(
        view, "Export", beside_original(view, ".expanded.tmx"), {"TMX": [".tmx"]}
    ):
        path, assembler = chosen[0], view.offers.assembling.job(view.target)
        view.model.refuse_overwriting(path)

        def work(monitor: Monitor) -> int:
            from euramis_desk.translate.expansion import export_expanded  # slow to import

            texts = [cell.text for cell in project.cells(source)] if is_narrow else None
            return export_expanded(path, assembler(monitor), texts, monitor=monitor)

        tell(view, f"Exported {counted(wait_for(view, 'Expanding the memory', work), 'unit')} to {path}.")
