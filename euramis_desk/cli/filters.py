"""Options that choose among a memory's units."""

from euramis_desk.cli.arguments import Options, Parser, attribute, language, whole_number
from euramis_desk.memory.browsing import Scope
from euramis_desk.memory.profile import Filter, grouped
from euramis_desk.project.search import Query


def add_filter(parser: Parser) -> None:
    for name, summary in (
        ("--only", "accept only units with this value"),
        ("--exclude", "leave out units with it"),
    ):
        parser.add_argument(
            name, type=attribute, action="append", default=[], metavar="KEY=VALUE", help=summary
        )
    for name, summary in (
        ("--from-year", "from this year onwards"),
        ("--until-year", "up to and including it"),
    ):
        parser.add_argument(name, type=whole_number(1, 9999), metavar="YEAR", help=summary)


def filter_of(options: Options, saved: Filter) -> Filter:
    return Filter(
        {**saved.only, **grouped(options.only)},
        {**saved.exclude, **grouped(options.exclude)},
        options.from_year or saved.from_year,
        options.until_year or saved.until_year,
    )


def add_scope(parser: Parser) -> None:
    add_filter(parser)
    parser.add_argument("--containing", metavar="TEXT", help="only units that hold this text")
    parser.add_argument("--language", type=language, help="only this language's text and attributes")
    summary = "only this import, as `tm info` numbers it"
    parser.add_argument("--import", dest="origin", type=whole_number(1), metavar="N", help=summary)


def scope_of(options: Options) -> Scope:
    text = Query(options.containing) if options.containing else None
    return Scope(filter_of(options, Filter()), text, options.language or "", origin=options.origin)
