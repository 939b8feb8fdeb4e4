"""The translated document: in its original's format where that can be written, or else as Word or text."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby
from pathlib import Path, PurePath
from tempfile import TemporaryDirectory

from euramis_desk.atomic import replacing
from euramis_desk.errors import InputError, StorageError
from euramis_desk.file_names import readable
from euramis_desk.formats import docx_package
from euramis_desk.formats.catalog import BY_NAME, Format, format_of, function
from euramis_desk.formats.output import Output
from euramis_desk.formats.rewriting import Pair, Translation
from euramis_desk.formats.runs import LINE_BREAK
from euramis_desk.formats.source import Source
from euramis_desk.monitor import SILENT, Monitor, Relay
from euramis_desk.project.cells import Cell, Origin, Original, joined
from euramis_desk.text.encoding import encoding_of
from euramis_desk.text.tags import Kind, Tag, pieces, plain
from euramis_desk.words import tr

WORD, TEXT = BY_NAME["docx"], BY_NAME["text"]

_WRITERS = {
    "docx": "docx_writer.write",
    "odt": "odt_writer.write",
    "html": "html_writer.write",
    "text": "plain_writer.write",
    **dict.fromkeys(("xliff", "sdlxliff", "mqxliff"), "xliff_job.write"),
}
# A template or a packed file is not made by renaming.
_TOLD_BY_SUFFIX = (WORD, BY_NAME["odt"], BY_NAME["mqxliff"])
_SHADES = {
    Origin.CONTEXT: "exact",
    Origin.EXACT: "exact",
    Origin.FUZZY: "fuzzy",
    Origin.ASSEMBLED: "assembled",
}


def own_format(name: str) -> Format | None:
    """The format in which an original of this name is written back."""
    suffix = PurePath(name).suffix.lower()
    return next((BY_NAME[each] for each in _WRITERS if suffix in BY_NAME[each].suffixes), None)


def original_of(source: Source) -> Original | None:
    """A document as a project keeps it, if it can be written back. Its name then tells its format."""
    path, format = source.path, format_of(source.path)
    format = TEXT if format.name in ("tsv", "csv") else format
    if format.name not in _WRITERS:
        return None
    # A guess is settled now, because it depends on the language, which may be changed later.
    if format is TEXT:
        source.encoding = source.encoding or encoding_of(path, SILENT, source.languages)
    elif format.name == "html":
        function("html.text_of")(source)
    own = own_format(path.name)
    is_named = own is not None and _WRITERS[own.name] == _WRITERS[format.name]
    name = readable(path.name) + ("" if is_named else format.suffixes[0])
    return Original(name, path.read_bytes(), source.encoding or "")


def formats_for(original: Original | None) -> list[Format]:
    """Those in which a translation can be written as a document, the most faithful first."""
    own = own_format(original.name) if original else None
    return list(dict.fromkeys(filter(None, (own, WORD, TEXT))))


def write_document(
    path: Path,
    original: Original | None,
    rows: Sequence[tuple[Cell, Cell]],
    languages: Sequence[str],
    *,
    coloured: bool = False,
    monitor: Monitor = SILENT,
) -> None:
    """Segments without a translation keep their source. `coloured` shows in Word where each came from."""
    offered = [WORD] if coloured else formats_for(original)
    format = own_format(path.name)
    if format not in offered:
        suffixes = " or ".join(each.suffixes[0] for each in offered)
        raise StorageError(path, f"must end in {suffixes} to hold this {'coloured ' * coloured}translation")
    pairs = [Pair(source, target, _shades(target) if coloured else ()) for source, target in rows]
    output = Output(path, languages)
    with replacing(path) as draft, TemporaryDirectory() as folder:
        if original and own_format(original.name) == format:
            copy, encoding = _unpacked(original, Path(folder), path), original.encoding or None
        else:
            pairs = [pair._replace(source=_without_objects(pair.source)) for pair in pairs]
            copy, encoding = Path(folder, f"original{format.suffixes[0]}"), None
            _save_source(Output(copy, languages), format, [pair.source for pair in pairs])
        source = Source(copy, languages[:1], encoding, _Rereading(monitor))
        try:
            function(_WRITERS[format.name])(Translation(source, replace(output, path=draft), pairs, monitor))
        except InputError as error:
            raise InputError(original.name if original else path, error.cause, error.line) from error
    output.report(monitor)


def _unpacked(original: Original, folder: Path, result: Path) -> Path:
    copy = folder / f"original{PurePath(original.name).suffix}"
    if own_format(copy.name) in _TOLD_BY_SUFFIX and result.suffix.lower() != copy.suffix.lower():
        raise StorageError(result, f"must end in {copy.suffix}, as its original does")
    copy.write_bytes(original.content)
    return copy


class _Rereading(Relay):
    """What there is to say about the original was said when it was first read."""

    def progress(self, stage: str, done: float | None = None) -> None:
        super().progress(tr("Writing the translation"), done)

    def warn(self, message: str) -> None:
        pass


def _shades(target: Cell) -> list[str]:
    if target.basis is None or target.basis.origin not in _SHADES:
        return []
    shades = [_SHADES[target.basis.origin]] * len(target.text)
    for start, end in target.basis.replaced:
        shades[start:end] = ["replaced"] * (end - start)
    return shades


def _without_objects(cell: Cell) -> Cell:
    def is_kept(piece: str | Tag) -> bool:
        return isinstance(piece, str) or piece.kind is not Kind.EMPTY or piece.meaning == LINE_BREAK

    return replace(cell, text="".join(map(str, filter(is_kept, pieces(cell.text)))))


def _save_source(output: Output, format: Format, sources: Sequence[Cell]) -> None:
    if format is WORD:
        docx_package.save_paragraphs(output, _paragraphs(sources))
    else:
        with output.open() as file:
            file.writelines(f"{plain(cell.text)}\n" for cell in _paragraphs(sources))


def _paragraphs(sentences: Sequence[Cell]) -> Iterator[Cell]:
    """A segment that knows no paragraph is one."""
    for _, group in groupby(enumerate(sentences), lambda each: each[1].paragraph or -each[0]):
        yield joined([cell for _, cell in group])
