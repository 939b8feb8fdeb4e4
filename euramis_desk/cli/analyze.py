"""`euramis analyze`."""

import argparse
from pathlib import Path

from euramis_desk.atomic import refuse_overwriting
from euramis_desk.cli.common import Terminal
from euramis_desk.cli.job_options import add_job, job_of, memories_for
from euramis_desk.cli.tm_assemble import prepared
from euramis_desk.cli.tm_options import add_json, print_json
from euramis_desk.memory.lookup import Lookup
from euramis_desk.translate.analysis import Analysis, Count, analyze, profile_for_analysis
from euramis_desk.translate.analysis_export import export_analysis


def configure(parser: argparse.ArgumentParser) -> None:
    add_job(parser, "count with assembled suggestions too")
    add_json(parser)
    parser.add_argument("-o", "--output", type=Path, metavar="OUT", help="also write it as .xlsx or .csv")
    parser.set_defaults(run=_run)


def _run(options: argparse.Namespace) -> None:
    if options.output:
        refuse_overwriting(options.output, options.file, *map(Path, (*options.tm, *options.memories)))
    with Terminal() as terminal:
        job, sides = job_of(options, terminal)
        with memories_for(job, sides, options, terminal) as (memories, languages, profile):
            lookup = Lookup(memories, languages[0], languages[1], profile_for_analysis(profile))
            suggest = (
                prepared(memories, languages[0], languages[1], profile, terminal).suggest
                if options.assemble
                else None
            )
            analysis = analyze(job.header, job.rows, sides, lookup, suggest, terminal)
    if options.output:
        export_analysis(options.output, analysis)
    if options.json:
        more = {"with_assembly": _fields(analysis.with_assembly)} if analysis.with_assembly else {}
        print_json(**analysis.total._asdict(), bands=_fields(analysis.bands), **more)
    else:
        _print_table(analysis)


def _fields(bands: dict[str, Count]) -> dict[str, dict[str, int]]:
    return {band: count._asdict() for band, count in bands.items()}


def _print_table(analysis: Analysis) -> None:
    rows = [analysis.headings, *([title, *(f"{n:,}" for n in counts)] for title, counts in analysis.table())]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for title, *cells in rows:
        print(title.ljust(widths[0]), *map(str.rjust, cells, widths[1:]), sep="  ")
