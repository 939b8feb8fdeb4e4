"""`euramis modernize`: an old text in modern spelling, as text, as an edition or as a project."""

from collections.abc import Iterator
from pathlib import Path

from euramis_desk.atomic import refuse_overwriting, replacing
from euramis_desk.cli.arguments import Options, Parser, add_encoding, add_format, output_kind, wrong_usage
from euramis_desk.cli.terminal import Terminal
from euramis_desk.file_kinds import FileKind
from euramis_desk.file_names import readable
from euramis_desk.formats.documents import read_paragraphs
from euramis_desk.formats.registry import format_of
from euramis_desk.modernize.edition import Edition
from euramis_desk.modernize.export import EXPORTS, edition_of, export, export_format
from euramis_desk.modernize.modernizer import Modernizer
from euramis_desk.modernize.pages import modernize_cells, modernized_table, transcription_rows
from euramis_desk.modernize.profiles import DEFAULT_PROFILE, profile_names
from euramis_desk.modernize.tokens import cleaned
from euramis_desk.modernize.wiki import is_wiki, without_markup
from euramis_desk.monitor import Monitor
from euramis_desk.project.cells import Cell
from euramis_desk.project.file import SUFFIX
from euramis_desk.project.paths import remember_new
from euramis_desk.project.project import Project
from euramis_desk.text.encoding import read_text
from euramis_desk.text.tags import plain

_PROJECT = "edesk"


def configure(parser: Parser) -> None:
    parser.add_argument("file", type=Path, metavar="FILE", help="a transcription, or a project to export")
    parser.add_argument(
        "--profile", choices=profile_names(), help=f"the language (default: {DEFAULT_PROFILE})"
    )
    parser.add_argument("--model", type=Path, help="a model made by `euramis train`; it knows its profile")
    parser.add_argument(
        "--tokens", action="store_true", help="read a word a line; print old, modern, confidence"
    )
    parser.add_argument(
        "--replace-words", action="store_true", help="also put today's words for obsolete ones"
    )
    add_encoding(parser)
    parser.add_argument("-o", "--output", type=Path, metavar="OUT", help="a file in place of standard output")
    add_format(parser, [*(found.name for found in EXPORTS), _PROJECT])
    parser.set_defaults(run=_run, output_kind=_output_kind)


def _output_kind(options: Options) -> FileKind | None:
    return FileKind.TEXT if options.tokens else output_kind(options)


def _run(options: Options, terminal: Terminal) -> None:
    format = _format(options)
    if options.file.suffix.lower() == SUFFIX:
        _export_project(options, format, terminal)
    elif options.tokens:
        _emit("".join(_token_lines(options, terminal)), options.output, terminal)
    elif format == "text":
        _emit(_running_text(options, terminal), options.output, terminal)
    else:
        _write_edition(options, format, terminal)


def _format(options: Options) -> str:
    if options.format not in (None, "text") and (options.tokens or not options.output):
        raise wrong_usage("--format needs -o, and does not go with --tokens")
    if not options.output:
        return "text"
    refuse_overwriting(options.output, options.file, *filter(None, [options.model]))
    if options.format or options.tokens or not options.output.suffix:
        return str(options.format or "text")
    return _PROJECT if options.output.suffix.lower() == SUFFIX else export_format(options.output).name


def _modernizer(options: Options, monitor: Monitor) -> Modernizer:
    profile = options.profile or DEFAULT_PROFILE
    modernizer = Modernizer(profile, options.model, replace_words=options.replace_words, monitor=monitor)
    if options.profile not in (None, modernizer.profile.name):
        raise wrong_usage(f"{options.model} was trained for {modernizer.profile.name}, not for {profile}")
    return modernizer


def _token_lines(options: Options, monitor: Monitor) -> Iterator[str]:
    text = read_text(options.file, options.encoding, monitor)
    lines = text.removesuffix("\n").split("\n") if text else []
    olds = [line.partition("\t")[0].strip() for line in lines]
    best = _modernizer(options, monitor).modernize([cleaned(old) or "\n" for old in olds], monitor=monitor)
    for line, old, (modern, precision, _) in zip(lines, olds, best, strict=True):
        yield f"{old}\t{modern.strip()}\t{precision:.3f}\n" if line.strip() else "\n"


def _running_text(options: Options, monitor: Monitor) -> str:
    if format_of(options.file).name in ("text", "markdown", "tsv", "csv"):
        text = read_text(options.file, options.encoding, monitor)
    else:
        text = "\n".join(cell.text for cell in _paragraphs(options, monitor))
    text = without_markup(text) if is_wiki(text) else text
    modern = plain(modernize_cells(_modernizer(options, monitor), [Cell(text)], monitor=monitor)[0].text)
    return modern if modern.endswith("\n") or not modern else f"{modern}\n"


def _paragraphs(options: Options, monitor: Monitor) -> list[Cell]:
    return read_paragraphs(options.file, encoding=options.encoding, unwrap=False, monitor=monitor)


def _write_edition(options: Options, format: str, monitor: Monitor) -> None:
    rows, name = transcription_rows(_paragraphs(options, monitor)), Path(readable(options.file.name))
    header, table = modernized_table(_modernizer(options, monitor), rows, name.name, monitor)
    if format == _PROJECT:
        with Project.create(options.output, header, table) as project:
            remember_new(project, view="modernize")
    else:
        export(options.output, Edition(name.stem, header.languages, table), format=format, monitor=monitor)


def _export_project(options: Options, format: str, terminal: Terminal) -> None:
    if format == _PROJECT or options.tokens or options.model or options.profile or options.replace_words:
        raise wrong_usage(
            "a project is exported as it stands, so it takes only -o and the format of an edition"
        )
    with Project(options.file, read_only=True) as project:
        edition = edition_of(project)
    if options.output:
        export(options.output, edition, format=format, monitor=terminal)
    else:
        terminal.say_text("".join(f"{plain(modern.text)}\n" for _, modern, *_ in edition.rows))


def _emit(text: str, path: Path | None, terminal: Terminal) -> None:
    if path is None:
        terminal.say_text(text)
    else:
        with replacing(path, FileKind.TEXT) as draft:
            draft.write_text(text, encoding="utf-8", newline="\n")
