"""The files that come of a translation: the document, and the expanded memory."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from euramis_desk.formats.write_back import WORD, formats_for, write_document
from euramis_desk.monitor import Monitor
from euramis_desk.project.cells import Cell, Origin, Status
from euramis_desk.words import counted, tr

from ..kit import files
from ..kit.jobs import wait_for
from ..kit.messages import tell
from ..kit.widgets import Dialog, check_box, label
from .view import TranslateView


def beside_original(view: TranslateView, ending: str) -> Path:
    """Where a file that belongs to the document is proposed."""
    project = view.project
    folders = [Path(name).parent for name in view.model.recall("inputs", ())]
    folder = next((folder for folder in folders if folder.is_dir()), project.path.parent)
    return folder / (Path(project.header.columns[0].file or project.path).stem + ending)


def write(view: TranslateView, *, coloured: bool = False) -> None:
    project, sides = view.project, view.sides
    original = wait_for(view, tr("Reading the original"), lambda _: project.original())
    formats = [WORD] if coloured else formats_for(original)
    own = Path(original.name).suffix.lower() if original else ""
    suffix = own if own in formats[0].suffixes else formats[0].suffixes[0]
    kinds = {each.title: [suffix] if each is formats[0] else each.suffixes[:1] for each in formats}
    languages = [project.header.languages[column] for column in sides]
    proposal = beside_original(view, f".{languages[1]}{'.coloured' * coloured}{suffix}")
    if not (chosen := files.choose_target(view, tr("Write the Translated Document"), proposal, kinds)):
        return
    path = chosen[0]
    view.model.refuse_overwriting(path)

    def work(monitor: Monitor) -> None:
        pairs = sides.of(project.rows())
        write_document(path, original, pairs, languages, coloured=coloured, monitor=monitor)
        for warning in () if coloured else _unfinished(path.name, pairs):
            monitor.warn(warning)

    wait_for(view, tr("Writing {name}", name=path.name), work)
    tell(view, tr("Written to {path}.", path=path))


def _unfinished(name: str, pairs: Sequence[tuple[Cell, Cell]]) -> Iterator[str]:
    if empty := sum(target.is_empty and not source.is_empty for source, target in pairs):
        yield counted(
            empty,
            "{name} has {n} segment without a translation.",
            "{name} has {n} segments without a translation.",
            name=name,
        )
    bases = (target.basis for _, target in pairs if target.basis and target.status is not Status.CONFIRMED)
    if unedited := sum(basis.origin in (Origin.FUZZY, Origin.ASSEMBLED) for basis in bases):
        yield counted(
            unedited,
            "{name} has {n} segment of fuzzy or assembled text that nobody has edited.",
            "{name} has {n} segments of fuzzy or assembled text that nobody has edited.",
            name=name,
        )


def export_expanded_memory(view: TranslateView) -> None:
    title = tr("Export the Expanded Memory")
    dialog = Dialog(view, title, tr("Export…"))
    only = check_box(tr("&Only what serves this document"), True)
    about = tr("Parts of units and assembled sentences, for use in another tool, marked as made by machine.")
    dialog.fill(label(about, wrap=True), only)
    dialog.setMinimumWidth(420)
    if not dialog.ask():
        return
    project, source, is_narrow = view.project, view.sides.source, only.isChecked()
    if chosen := files.choose_target(view, title, beside_original(view, ".expanded.tmx"), {"TMX": [".tmx"]}):
        path, assembler = chosen[0], view.offers.assembling.job(view.target)
        view.model.refuse_overwriting(path)

        def work(monitor: Monitor) -> int:
            from euramis_desk.translate.expansion import export_expanded  # slow to import

            texts = [cell.text for cell in project.cells(source)] if is_narrow else None
            return export_expanded(path, assembler(monitor), texts, monitor=monitor)

        units = wait_for(view, tr("Expanding the memory"), work)
        tell(view, counted(units, "{n} unit exported to {path}.", "{n} units exported to {path}.", path=path))
