"""The documents of some folders, side by side, and what became of each pair."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from euramis_desk.align.batch import Outcome
from euramis_desk.align.pairing import Pairing, distinct_names
from euramis_desk.formats.registry import FORMATS
from euramis_desk.words import counted, tr

from ..kit import theme
from ..kit.table import FlatModel, Index, PlainTable, Role

_READABLE = {suffix for form in FORMATS if form.readable for suffix in form.suffixes}
_NAME_WIDTH = 190


class _Line(NamedTuple):
    names: Sequence[str]
    news: str = ""
    colour: str = ""  # of the warning sign, if there is one
    result: Path | None = None


class _Model(FlatModel):
    lines: Sequence[_Line] = ()

    def row_count(self) -> int:
        return len(self.lines)

    def data(self, index: Index, role: int = Role.DisplayRole) -> object:
        line = self.lines[index.row()]
        if role == Role.DisplayRole:
            return (*line.names, line.news)[index.column()]
        if role == Role.DecorationRole and index.column() == len(line.names) and line.news:
            return theme.icon(
                "alert-outline" if line.colour else "check", line.colour or theme.colours().good
            )
        return None


class PairTable(PlainTable):
    def __init__(self, folder_titles: Sequence[str]) -> None:
        super().__init__(tr("Documents"))
        self._model = _Model(self)
        self._model.titles = [*folder_titles, tr("Result")]
        self.setModel(self._model)
        self.setSelectionMode(PlainTable.SelectionMode.SingleSelection)
        self.horizontalHeader().setDefaultSectionSize(2 * _NAME_WIDTH // len(folder_titles))
        self.horizontalHeader().setStretchLastSection(True)

    @property
    def chosen_result(self) -> Path | None:
        index = self.currentIndex()
        return self._model.lines[index.row()].result if index.isValid() else None

    def show_pairs(self, pairing: Pairing | None, outcomes: Sequence[Outcome]) -> None:
        """What needs attention comes first."""
        self._model.beginResetModel()
        self._model.lines = (
            sorted(_lines(pairing, outcomes), key=lambda line: not line.colour) if pairing else []
        )
        self._model.endResetModel()
        self.go_to(0)

    def currentChanged(self, current: Index, previous: Index) -> None:
        """The chosen row grows to show all its text. Measuring every row would take too long."""
        super().currentChanged(current, previous)
        if current.isValid():
            self.setRowHeight(
                current.row(), max(self.sizeHintForRow(current.row()), self.rowHeight(current.row()))
            )


def _lines(pairing: Pairing, outcomes: Sequence[Outcome]) -> Iterator[_Line]:
    depths = [len(folder.parts) for folder in pairing.folders]  # `relative_to` is many times slower
    for number, pair in enumerate(pairing.pairs):
        names = ["/".join(path.parts[depth:]) for path, depth in zip(pair, depths, strict=True)]
        yield _finished(names, outcomes[number]) if outcomes else _Line(names)
    for side, paths in enumerate(pairing.left_out):
        for path in paths:
            names = [""] * len(depths)
            names[side] = "/".join(path.parts[depths[side] :])
            yield _Line(names, tr("Left out: no partner of that name"), theme.colours().caution)


def _finished(names: Sequence[str], outcome: Outcome) -> _Line:
    if error := outcome.error:
        for path, name in zip(outcome.documents, distinct_names(outcome.documents), strict=True):
            error = error.replace(str(path), name)
        return _Line(names, error, theme.colours().trouble)
    news = " · ".join((counted(outcome.rows, "{n} row", "{n} rows"), *outcome.warnings))
    result = outcome.output if outcome.output.suffix in _READABLE else None
    return _Line(names, news, theme.colours().caution if outcome.warnings else "", result)
