"""Choosing and showing files, and taking those that are dropped."""

import sys
from collections.abc import Callable, Iterable, Mapping, Sequence
from itertools import chain, count
from pathlib import Path

from PySide6.QtCore import QMimeData, QTimer, QUrl
from PySide6.QtGui import QDesktopServices, QDropEvent
from PySide6.QtWidgets import QFileDialog, QWidget

from euramis_desk.atomic import check_output, make_folder
from euramis_desk.file_kinds import kind_for
from euramis_desk.file_names import readable, with_home
from euramis_desk.folders import documents_folder
from euramis_desk.words import tr

from . import settings
from .messages import agree

Kinds = Mapping[str, Sequence[str]]  # a title for each set of suffixes


def _filter(title: str, suffixes: Iterable[str]) -> str:
    return f"{title} ({' '.join(f'*{suffix}' for suffix in suffixes)})"


def _ask(dialog: QFileDialog) -> list[Path]:
    paths = [Path(name) for name in dialog.selectedFiles()] if dialog.exec() else []
    dialog.deleteLater()
    if paths:
        settings.LAST_FOLDER.set(str(paths[0].parent))
    return paths


def choose_files(parent: QWidget, title: str, kinds: Kinds) -> list[Path]:
    filters = [_filter(*kind) for kind in kinds.items()]
    dialog = QFileDialog(
        parent, title, settings.LAST_FOLDER.get(), ";;".join([*filters, _filter(tr("All files"), [""])])
    )
    dialog.setFileMode(QFileDialog.FileMode.ExistingFiles)
    return _ask(dialog)


def choose_file(parent: QWidget, title: str, kinds: Kinds) -> Path | None:
    return next(iter(choose_files(parent, title, kinds)), None)


def choose_folder(parent: QWidget, title: str) -> Path | None:
    dialog = QFileDialog(parent, title, settings.LAST_FOLDER.get())
    dialog.setFileMode(QFileDialog.FileMode.Directory)
    return next(iter(_ask(dialog)), None)


def choose_target(
    parent: QWidget, title: str, proposal: Path, kinds: Kinds, *, replaces: bool = True
) -> tuple[Path, str] | None:
    """A file to write, with the title of its kind. A suffix that the user typed outweighs the list."""
    filters = {_filter(*kind): kind[0] for kind in kinds.items()}
    dialog = QFileDialog(parent, title, str(proposal.parent), ";;".join(filters))
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.setOption(QFileDialog.Option.DontConfirmOverwrite, not replaces)
    dialog.selectFile(proposal.name)
    dialog.setDefaultSuffix(proposal.suffix)
    dialog.filterSelected.connect(lambda chosen: dialog.setDefaultSuffix(kinds[filters[chosen]][0]))
    for path in _ask(dialog):
        listed = filters.get(dialog.selectedNameFilter(), next(iter(kinds)))
        fitting = [kind for kind in (listed, *kinds) if path.suffix.lower() in kinds[kind]]
        return (
            (path, fitting[0]) if fitting else (unused(path.with_name(path.name + kinds[listed][0])), listed)
        )
    return None


def may_write(parent: QWidget, path: Path) -> bool:
    """For a name that was typed: a file that has it is replaced only if the user agrees."""
    check_output(path, kind_for(path))
    return not path.exists() or agree(parent, tr("{path} exists. Replace it?", path=path), tr("Replace"))


def show_folder(folder: Path) -> None:
    """In the system's file manager. It is made if need be."""
    make_folder(folder)
    QDesktopServices.openUrl(QUrl.fromLocalFile(folder))


def typed_path(text: str) -> Path:
    return Path(with_home(text.strip(), sys.platform))


def unused(path: Path) -> Path:
    """`path`, or the first of `name 2`, `name 3`, … that no file has."""
    others = (path.with_stem(f"{path.stem} {number}") for number in count(2))
    return next(candidate for candidate in chain([path], others) if not candidate.exists())


def new_document(name: str) -> Path:
    """Where a new file of this name is proposed."""
    return unused(documents_folder() / readable(name))


def dropped_files(data: QMimeData) -> list[Path]:
    return [Path(url.toLocalFile()) for url in data.urls() if url.isLocalFile()]


def take_drop(event: QDropEvent, widget: QWidget, take: Callable[[list[Path]], None]) -> None:
    """End the drop first: the file manager that it came from would hang while a dialog is open."""
    paths = dropped_files(event.mimeData())
    event.acceptProposedAction()
    QTimer.singleShot(0, widget, lambda: take(paths))
