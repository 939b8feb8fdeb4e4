"""`euramis translate`: a pre-translated document, project or bitext."""

from dataclasses import replace
from pathlib import Path

from euramis_desk.cli.arguments import Options, Parser, add_attributes, add_format, wrong_usage
from euramis_desk.cli.job import add_job, job_of, request_for
from euramis_desk.cli.request import profile_of
from euramis_desk.cli.terminal import Terminal
from euramis_desk.errors import StorageError
from euramis_desk.formats.catalog import FORMATS, output_format
from euramis_desk.formats.write_back import WORD, formats_for, own_format, write_document
from euramis_desk.formats.writing import write_table
from euramis_desk.memory.server.address import is_url
from euramis_desk.project.paths import remember_new
from euramis_desk.project.project import Project
from euramis_desk.text.languages import UNDETERMINED
from euramis_desk.translate.job import Job, Sides
from euramis_desk.translate.pretranslation import account, pretranslated


def configure(parser: Parser) -> None:
    add_job(parser, "fill segments without a match with assembled suggestions", "--min")
    add_attributes(parser)
    parser.add_argument(
        "-o", "--output", required=True, type=Path, metavar="OUT", help="a document, project or bitext"
    )
    add_format(parser)
    parser.add_argument(
        "--colour", "--color", action="store_true", help="in Word, colour exact, fuzzy and replaced text"
    )
    parser.set_defaults(run=_run)


def _run(options: Options, terminal: Terminal) -> None:
    job, sides = job_of(options, terminal)
    format, news = _bitext_format(job, options), ""
    if options.memories or options.lookup_profile:
        job, news = _pretranslated(job, sides, options, terminal)
    elif job.header.languages[sides.target] == UNDETERMINED:
        raise wrong_usage("give --langs SOURCE,TARGET, or a memory with --tm")
    header = replace(job.header, attributes={**job.header.attributes, **dict(options.attr)})
    if format == "edesk":
        with Project.create(options.output, header, job.rows, job.original) as project:
            remember_new(project, view="translate", memories=_stored_memories(options))
    elif format:
        write_table(options.output, header, job.rows, format=format, monitor=terminal)
    else:
        languages, rows = [header.languages[column] for column in sides], sides.of(job.rows)
        write_document(
            options.output, job.original, rows, languages, coloured=options.colour, monitor=terminal
        )
    if news:
        terminal.remark(news)


def _stored_memories(options: Options) -> list[str]:
    """Those that the window goes on with. `main` has taken any password out of a server's address."""
    return [name for name in profile_of(options).memories if is_url(name) or name.lower().endswith(".edtm")]


def _bitext_format(job: Job, options: Options) -> str | None:
    """None for a document. A wrong name is refused here, before the long work."""
    documents = formats_for(job.original)
    if options.colour and (options.format or own_format(options.output.name) is not WORD):
        raise wrong_usage("--colour needs an output that ends in .docx")
    if not options.format and own_format(options.output.name) in documents:
        return None
    if options.format or any(
        each.writable and options.output.suffix.lower() in each.suffixes for each in FORMATS
    ):
        return output_format(options.output, options.format).name
    suffixes = ", ".join(each.suffixes[0] for each in documents)
    raise StorageError(
        options.output, f"must end in {suffixes} or .edesk, or as a bitext such as .xlf or .tmx does"
    )


def _pretranslated(job: Job, sides: Sides, options: Options, terminal: Terminal) -> tuple[Job, str]:
    with request_for(job, sides, options, terminal) as request:
        lookup = request.lookup(replace(request.profile, limit=1))
        suggest = request.assembler(terminal).suggest if options.assemble else None
        rows, counts = pretranslated(job.header, job.rows, sides, lookup, suggest, terminal)
    columns = list(job.header.columns)
    for number, code in zip(sides, (request.source, request.target), strict=True):
        columns[number] = replace(columns[number], language=code)
    header = replace(job.header, columns=tuple(columns))
    return job._replace(header=header, rows=rows), account(counts, rows, sides)
