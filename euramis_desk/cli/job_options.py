"""What `analyze` and `translate` share: a document or project, and memories to hold against it."""

import argparse
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

from euramis_desk.cli.common import Terminal, add_languages, add_segmented, wrong_usage
from euramis_desk.cli.tm_request import add_settings, opened
from euramis_desk.errors import InputError
from euramis_desk.formats.catalog import format_of
from euramis_desk.memory.lookup import Profile
from euramis_desk.memory.memory import Memory
from euramis_desk.project.cells import Role
from euramis_desk.project.project import Project
from euramis_desk.text.languages import UNDETERMINED, base
from euramis_desk.translate.job import Job, Sides, read_job


def add_job(parser: argparse.ArgumentParser, assembling: str) -> None:
    parser.add_argument("file", type=Path, metavar="FILE", help="a document, an XLIFF file or a project")
    parser.add_argument("--tm", nargs="+", action="extend", default=[], metavar="TM", help="the memories")
    add_settings(parser)
    add_languages(parser)
    add_segmented(parser)
    parser.add_argument("--encoding", help="the document's encoding, such as cp1250")
    parser.add_argument("--assemble", action="store_true", help=assembling)


def job_of(options: argparse.Namespace, terminal: Terminal) -> tuple[Job, Sides]:
    if len(options.langs) > 2:
        raise wrong_usage("--langs takes a source and one target language")
    if not options.file.is_file() or format_of(options.file).name != "edesk":
        settings = {"segmented": options.segmented, "encoding": options.encoding}
        return read_job(options.file, options.langs, **settings, monitor=terminal), Sides()
    with Project(options.file) as project:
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


@contextmanager
def memories_for(
    job: Job, sides: Sides, options: argparse.Namespace, terminal: Terminal
) -> Iterator[tuple[list[Memory], list[str], Profile]]:
    """A target language that neither the user nor the file names comes from the memories."""
    known = [job.header.languages[column] for column in sides]
    request = {
        "memories": [*options.memories, *options.tm],
        "langs": [code for code in known if code != UNDETERMINED],
    }
    with opened(argparse.Namespace(**vars(options) | request), terminal) as found:
        yield found


def with_languages(job: Job, sides: Sides, languages: list[str]) -> Job:
    columns = list(job.header.columns)
    for number, language in zip(sides, languages, strict=True):
        columns[number] = replace(columns[number], language=language)
    return job._replace(header=replace(job.header, columns=tuple(columns)))
