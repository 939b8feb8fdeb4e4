"""`euramis glossary`: term pairs from a bitext or a memory."""

from collections.abc import Sequence
from pathlib import Path

from euramis_desk.atomic import refuse_overwriting
from euramis_desk.cli.arguments import (
    Options,
    Parser,
    add_encoding,
    add_format,
    add_json,
    add_languages,
    location,
    refuse_third_language,
    whole_number,
    wrong_usage,
)
from euramis_desk.cli.terminal import Terminal
from euramis_desk.errors import InputError
from euramis_desk.formats.registry import output_format, read_units
from euramis_desk.formats.table import table_of
from euramis_desk.memory.open import is_memory, memory_units
from euramis_desk.monitor import Monitor
from euramis_desk.phrases.compounds import propose
from euramis_desk.phrases.glossary import Entry
from euramis_desk.phrases.glossary_files import FORMATS, write_entries
from euramis_desk.phrases.grammar import grammar_of
from euramis_desk.phrases.term_pairs import Proposal
from euramis_desk.phrases.term_words import words

_SAMPLE_PAIRS = 300


def configure(parser: Parser) -> None:
    parser.add_argument(
        "bitext", type=location, metavar="BITEXT", help="a bilingual file, a project or a memory"
    )
    add_languages(parser)
    parser.add_argument(
        "--min-count", type=whole_number(2), default=2, metavar="N", help="the fewest occurrences (2)"
    )
    parser.add_argument("--max", type=whole_number(1), metavar="N", help="the most pairs to give")
    parser.add_argument("--compounds", action="store_true", help="only pairs of one word with several")
    add_encoding(parser)
    result = parser.add_mutually_exclusive_group()
    add_json(result)
    result.add_argument("-o", "--output", type=Path, metavar="OUT", help="a .tbx, .xml, .xlsx or .csv file")
    add_format(parser, list(FORMATS))
    parser.set_defaults(run=_run)


def _run(options: Options, terminal: Terminal) -> None:
    refuse_third_language(options)
    if options.output:
        refuse_overwriting(options.output, Path(options.bitext))
        output_format(options.output, options.format)  # refuse a wrong suffix before the long work
    elif options.format:
        raise wrong_usage("--format needs -o")
    languages, pairs = _read(options, terminal)
    proposals = propose(pairs, languages, least=options.min_count, monitor=terminal)
    proposals = [each for each in proposals if each.is_compound or not options.compounds][: options.max]
    if not proposals:
        terminal.warn(f"{options.bitext}: has no words that are translated alike {options.min_count} times")
    if options.output:
        entries = [Entry(each.source, each.target) for each in proposals if not each.is_stop_word]
        write_entries(options.output, entries, languages, format=options.format, monitor=terminal)
        terminal.say_written(options.output, len(entries), "pair")
        return
    for each in proposals:
        if options.json:
            terminal.say_json(**_fields(each))
        else:
            terminal.say(f"{each.score:.2f}", each.source, each.target, sep="\t")


def _read(options: Options, monitor: Monitor) -> tuple[list[str], list[tuple[str, str]]]:
    path, given = options.bitext, options.langs
    if is_memory(path):
        with memory_units(path, given, monitor) as units:
            header, rows = table_of(units, given)
    else:
        header, rows = table_of(read_units(path, given, encoding=options.encoding, monitor=monitor), given)
    if not rows:
        raise InputError(path, "holds no translations")
    if len(header.columns) > 2:
        raise InputError(path, f"has the languages {', '.join(header.languages)}; choose two with --langs")
    pairs = [(source.text, target.text) for source, target in rows]
    if _are_swapped(pairs, header.languages):
        monitor.warn(f"{path}: has {header.languages[1]} first, and was read so")
        pairs = [(target, source) for source, target in pairs]
    return header.languages, pairs


def _are_swapped(pairs: Sequence[tuple[str, str]], languages: Sequence[str]) -> bool:
    """A table without a header is taken to be in the order of --langs, which here names the direction."""
    lists = [grammar.stop_words | grammar.articles for grammar in map(grammar_of, languages)]

    def fit(sides: Sequence[frozenset[str]]) -> int:
        texts = (each for pair in pairs[:_SAMPLE_PAIRS] for each in zip(pair, sides, strict=True))
        return sum(word.key in stop_words for text, stop_words in texts for word in words(text))

    return fit(lists[::-1]) > 3 * (fit(lists) + 1)


def _fields(proposal: Proposal) -> dict[str, object]:
    return {
        "source": proposal.source,
        "target": proposal.target,
        "score": round(proposal.score, 3),
        "dice": round(proposal.dice, 3),
        "count": proposal.together,
        "compound": proposal.is_compound,
    }
