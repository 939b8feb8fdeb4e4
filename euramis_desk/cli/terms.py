"""`euramis terms`: the word groups that a document repeats."""

from pathlib import Path

from euramis_desk.cli.arguments import (
    Options,
    Parser,
    add_encoding,
    add_json,
    add_languages,
    add_segmented,
    whole_number,
)
from euramis_desk.cli.terminal import Terminal
from euramis_desk.errors import InputError
from euramis_desk.formats.documents import load_document, read_paragraphs
from euramis_desk.formats.registry import format_of, read_table
from euramis_desk.modernize.pages import transcription_rows
from euramis_desk.modernize.profiles import load_profile, profile_names
from euramis_desk.monitor import Monitor
from euramis_desk.phrases.repeats import Repeats, Term
from euramis_desk.project.cells import Cell, Role
from euramis_desk.text.languages import closest
from euramis_desk.translate.old_spelling import Speller, old_profile
from euramis_desk.translate.term_survey import Survey

_AS_WRITTEN = "none"

Text = tuple[list[Cell], str, list[Cell]]  # the cells to count, their language, and any transcription


def configure(parser: Parser) -> None:
    parser.add_argument("file", type=Path, metavar="FILE", help="a document or a project")
    add_languages(parser)
    add_segmented(parser)
    parser.add_argument(
        "--min-count", type=whole_number(2), default=2, metavar="N", help="the fewest occurrences (2)"
    )
    parser.add_argument(
        "--min-words", type=whole_number(1), default=2, metavar="N", help="the fewest words of a term (2)"
    )
    parser.add_argument(
        "--profile",
        choices=[*profile_names(), _AS_WRITTEN],
        help="the modernizer's, if the spelling is old and not recognized",
    )
    add_encoding(parser)
    add_json(parser)
    parser.set_defaults(run=_run)


def _run(options: Options, terminal: Terminal) -> None:
    read = _project if format_of(options.file).name == "edesk" else _document
    cells, language, old = read(options, terminal)
    texts = [cell.text for cell in cells]
    repeats = Repeats(texts, language, options.min_count, options.min_words, terminal)
    survey = Survey(repeats, cells, old)
    names = {term: survey.forms(term).most_common(1)[0][0] if old else term.text for term in repeats.terms}
    for term, name in names.items():
        if options.json:
            modern = {"modern": term.text} if old else {}
            terminal.say_json(term=name, count=term.count, **modern, **_details(survey, term, names))
        else:
            folios = [", ".join(survey.folios(term))] if survey.has_folios else []
            terminal.say(term.count, name, *folios, sep="\t")
    saving = f"translating each once saves {repeats.saved_share:.0%} of {repeats.words:,} words"
    terminal.remark(f"repeated terms: {len(names):,}; {saving}")


def _details(survey: Survey, term: Term, names: dict[Term, str]) -> dict[str, object]:
    return {
        "forms": dict(survey.forms(term).most_common()),
        "segments": list(dict.fromkeys(spot.segment + 1 for spot in survey.repeats.spots(term))),
        "folios": survey.folios(term),
        "includes": [names[part] for part in survey.repeats.parts_of(term)],
    }


def _project(options: Options, monitor: Monitor) -> Text:
    header, rows = read_table(options.file, monitor=monitor)
    modern = header.column_of(Role.MODERNIZATION)
    wanted = closest(options.langs[0], header.languages) if options.langs else header.languages[0]
    if wanted is None:
        raise InputError(
            options.file,
            f"has no column in {options.langs[0]}; its languages are {', '.join(header.languages)}",
        )
    column = header.languages.index(wanted)
    old = [row[0] for row in rows] if modern and column <= modern else []
    column = max(column, modern or 0)
    return [row[column] for row in rows], header.languages[column], old


def _document(options: Options, monitor: Monitor) -> Text:
    path, given = options.file, options.langs[0] if options.langs else ""
    profile = load_profile(options.profile) if options.profile not in (None, _AS_WRITTEN) else None
    document = load_document(
        path, given, segmented=options.segmented, encoding=options.encoding, monitor=monitor
    )
    cells = document.segments
    if not options.profile and (
        profile := old_profile([cell.text for cell in cells], document.language, monitor)
    ):
        monitor.warn(f"{path}: read as {profile.title}, so spelling variants count as one; see --profile")
    if not profile:
        return cells, document.language, []
    if not options.segmented:
        cells = transcription_rows(read_paragraphs(path, encoding=options.encoding))
    modern = Speller(profile.name).cells([cell.text for cell in cells], monitor)
    return modern, given or profile.modern_language, cells
