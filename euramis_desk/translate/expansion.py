"""The expanded memory: subsegments and assembled sentences, as units that say a machine made them."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from pathlib import Path

from euramis_desk.formats.registry import write_units
from euramis_desk.formats.units import MACHINE, Unit, Variant
from euramis_desk.memory.records import flat
from euramis_desk.monitor import SILENT, Monitor
from euramis_desk.phrases.phrase_table import phrase_table
from euramis_desk.phrases.suggestion import SUBSEGMENTS, Method
from euramis_desk.translate.assembling import Assembler
from euramis_desk.words import tr

TRANSLATOR = "machine"


def export_expanded(
    path: Path, assembler: Assembler, segments: Sequence[str] | None = None, *, monitor: Monitor = SILENT
) -> int:
    """Write TMX and return the number of units, none of which the memories hold as it is.

    The assembler must be prepared.
    With a document's `segments`, these are its subsegments and those segments that can be assembled whole.
    """
    units = _expanded(assembler, segments, monitor)
    return write_units(path, units, assembler.stock.pair, format="tmx", monitor=monitor)


def _expanded(assembler: Assembler, segments: Sequence[str] | None, monitor: Monitor) -> Iterator[Unit]:
    distinct = list(dict.fromkeys(segments or ()))
    for number, text in enumerate(distinct):
        monitor.progress(tr("Assembling"), number / len(distinct))
        suggestion = assembler.suggest(text)
        if suggestion and suggestion.coverage == 1:
            pieces = suggestion.pieces
            if not any(piece.origin and flat(piece.origin.source) == flat(text) for piece in pieces):
                methods = sorted({piece.method for piece in pieces} & SUBSEGMENTS) or [Method.KEPT]
                yield _unit(
                    assembler, text, suggestion.target, method=" ".join(methods), score=str(suggestion.score)
                )
    yield from _subsegments(assembler, segments, monitor)


def _subsegments(assembler: Assembler, segments: Sequence[str] | None, monitor: Monitor) -> Iterator[Unit]:
    stored = assembler.stored
    if stored and stored.tables:
        origin_at = lru_cache(assembler.stock.origin)
        for entry in phrase_table(stored.tables, segments, monitor):
            origin = origin_at(stored.address(entry.sentence))
            if origin and flat(origin.source) != flat(entry.source):
                yield _unit(
                    assembler,
                    entry.source,
                    entry.target,
                    method=Method.SUBSEGMENT,
                    probabilities=" ".join(f"{value:.3g}" for value in entry.probabilities),
                    alignment=" ".join(f"{left}-{right}" for left, right in entry.links),
                )


def _unit(assembler: Assembler, source: str, target: str, **details: str) -> Unit:
    pair = assembler.stock.pair
    attributes = {"created_by": MACHINE, "translator": TRANSLATOR}
    attributes |= {f"x-assembly-{key}": value for key, value in details.items()}
    return Unit({pair.source: Variant(source), pair.target: Variant(target)}, pair.source, attributes)
