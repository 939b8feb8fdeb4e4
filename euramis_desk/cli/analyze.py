"""`euramis analyze`: segments and words by match band."""

from pathlib import Path

from euramis_desk.cli.arguments import Options, Parser, add_json
from euramis_desk.cli.job import add_job, job_of, request_for
from euramis_desk.cli.terminal import Terminal
from euramis_desk.translate.analysis import Analysis, Count, analyze, profile_for_analysis
from euramis_desk.translate.analysis_export import export_analysis


def configure(parser: Parser) -> None:
    add_job(parser, "count with assembled suggestions too")
    add_json(parser)
    parser.add_argument("-o", "--output", type=Path, metavar="OUT", help="also write it as .xlsx or .csv")
    parser.set_defaults(run=_run)


def _run(options: Options, terminal: Terminal) -> None:
    job, sides = job_of(options, terminal)
    with request_for(job, sides, options, terminal) as request:
        lookup = request.lookup(profile_for_analysis(request.profile))
        suggest = request.assembler(terminal).suggest if options.assemble else None
        analysis = analyze(job.header, job.rows, sides, lookup, suggest, terminal)
    if options.output:
        export_analysis(options.output, analysis)
    if options.json:
        more = {"with_assembly": _fields(analysis.with_assembly)} if analysis.with_assembly else {}
        terminal.say_json(**analysis.total._asdict(), bands=_fields(analysis.bands), **more)
    else:
        _say_table(analysis, terminal)


def _fields(bands: dict[str, Count]) -> dict[str, dict[str, int]]:
    return {band: count._asdict() for band, count in bands.items()}


def _say_table(analysis: Analysis, terminal: Terminal) -> None:
    rows = [analysis.headings, *([title, *(f"{n:,}" for n in counts)] for title, counts in analysis.table())]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for title, *cells in rows:
        terminal.say(title.ljust(widths[0]), *map(str.rjust, cells, widths[1:]), sep="  ")
