"""What `analyze` and `translate` share: a document or project, and memories to hold against it."""

from contextlib import AbstractContextManager
from pathlib import Path

from euramis_desk.atomic import refuse_overwriting
from euramis_desk.cli.arguments import (
    Options,
    Parser,
    add_encoding,
    add_languages,
    add_segmented,
    refuse_third_language,
)
from euramis_desk.cli.request import ANY_MEMORY, Request, add_settings, profile_of, requested
from euramis_desk.errors import InputError
from euramis_desk.formats.catalog import format_of
from euramis_desk.monitor import Monitor
from euramis_desk.project.cells import Role
from euramis_desk.project.project import Project
from euramis_desk.text.languages import UNDETERMINED, base
from euramis_desk.translate.job import Job, Sides, read_job


def add_job(parser: Parser, assembling: str, *scoring: str) -> None:
    parser.add_argument("file", type=Path, metavar="FILE", help="a document, an XLIFF file or a project")
    parser.add_argument(
        "--tm", dest="memories", nargs="+", action="extend", default=[], metavar="TM", help=ANY_MEMORY
    )
    add_settings(parser, *scoring, "--no-replace", "--penalty")
    add_languages(parser)
    add_segmented(parser)
    add_encoding(parser)
    parser.add_argument("--assemble", action="store_true", help=assembling)


def job_of(options: Options, monitor: Monitor) -> tuple[Job, Sides]:
    refuse_third_language(options)
    if options.output:
        refuse_overwriting(options.output, options.file, *map(Path, profile_of(options).memories))
    if not options.file.is_file() or format_of(options.file).name != "edesk":
        settings = {"segmented": options.segmented, "encoding": options.encoding}
        return read_job(options.file, options.langs, **settings, monitor=monitor), Sides()
    with Project(options.file, read_only=True) as project:
        header = project.header
        targets = [
            number
            for number, column in enumerate(header.columns)
            if column.role is Role.TRANSLATION
            and all(base(column.language) == base(code) for code in options.langs[1:])
        ]
        if not targets:
            raise InputError(
                options.file, f"has no such translation; its languages are {', '.join(header.languages)}"
            )
        sides = Sides(header.column_of(Role.MODERNIZATION) or 0, targets[0])
        return Job(header, project.rows(), project.original()), sides


def request_for(
    job: Job, sides: Sides, options: Options, monitor: Monitor
) -> AbstractContextManager[Request]:
    known = [job.header.languages[column] for column in sides]
    return requested(options, [code for code in known if code != UNDETERMINED], monitor)
