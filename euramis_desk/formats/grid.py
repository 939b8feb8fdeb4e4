"""Units from rows of cells: finds a table's header and the columns that hold its languages."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice

from euramis_desk import limits
from euramis_desk.errors import Advised, InputError
from euramis_desk.formats.attributes import Names
from euramis_desk.formats.column_order import are_swapped
from euramis_desk.formats.headings import Heading, Headings
from euramis_desk.formats.source import Source
from euramis_desk.formats.units import Unit, Variant, completed, directed, distinct, matched
from euramis_desk.text.choices import AmbiguousInput, Choice, Guess, Question
from euramis_desk.text.languages import detect

Line = tuple[int, list[str]]  # its number, and its cells without the space around them

SAMPLE_ROWS = 500
_TITLE_ROWS = 10
_PREVIEWED = 36  # characters of a column
_ONE_COLUMN = "has only one column, so it is no bitext; align it with its translation"


def has_header(rows: Sequence[Sequence[str]], languages: Sequence[str]) -> bool:
    """Whether one of a table's first rows would be taken for its header."""
    lines = [
        (number, [cell.strip() for cell in row]) for number, row in enumerate(rows) if "".join(row).strip()
    ]
    return _header(lines, Headings(Names(), languages)) is not None


def _header(lines: Sequence[Line], reader: Headings) -> tuple[int, list[Heading]] | None:
    """The header's position and headings. Rows above it must be narrower, or set off by an empty row."""
    widest = 0
    for position, (number, cells) in enumerate(lines[:_TITLE_ROWS]):
        filled = sum(map(bool, cells))
        set_off = position and number > lines[position - 1][0] + 1
        if (filled > widest or set_off) and (headings := reader.of(cells)):
            return position, headings
        widest = max(widest, filled)
    return None


class Grid:
    def __init__(self, source: Source, lines: Iterable[Line]) -> None:
        self._source, self._names = source, Names()
        self._rest = (line for line in lines if any(line[1]))
        self._sample = list(islice(self._rest, SAMPLE_ROWS))
        if any(any(cells[limits.COLUMNS :]) for _, cells in self._sample):
            raise InputError(source.path, f"has more than the limit of {limits.COLUMNS:,} columns")
        self._titles: list[str] = []
        self.headings: list[Heading] = []
        self._find_header()
        widths = Counter(len(cells) for _, cells in self._sample if len(cells) > 1)
        self.width = len(self._titles) or max(widths, key=widths.__getitem__, default=len(self._sample[:1]))

    def units(self) -> Iterator[Unit]:
        if not self._sample:
            return
        places = self._text_columns()
        columns = list(zip(places, self._languages(places), strict=True))
        codes = tuple(code for _, code in columns)
        first = matched(tuple(self._source.languages[:1]) or codes[:1], codes)[0] or codes[0]
        labels = [(at, title) for at, title in enumerate(self._titles) if title and at not in places]
        known = {*places, *(at for at, _ in labels), *self._left_aside(places)}
        width = max(known) + 1
        idle = [at for at in range(width) if at not in known]
        for number, cells in chain(self._sample, self._rest):
            if len(cells) < width:
                cells += [""] * (width - len(cells))
            elif not self._source.columns and (
                any(cells[width:]) or (idle and any(cells[at] for at in idle))
            ):
                self._source.broken(Advised("has more cells than the other rows", "see --columns"), number)
                continue
            attributes: dict[str, str] = {}
            for at, title in labels:
                if cells[at]:
                    self._names.add(attributes, title, cells[at])
            variants = {code: Variant(cells[at]) for at, code in columns if cells[at]}
            yield directed(variants, first, attributes)

    def _find_header(self) -> None:
        if not (found := _header(self._sample, Headings(self._names, self._source.languages))):
            return
        position, headings = found
        self._titles, self._sample = self._sample[position][1], self._sample[position + 1 :]
        # "ID" and "No" are language codes too, but head numbers.
        self.headings = [
            Heading() if title.lower() in ("id", "no") and not self._is_prose(at) else heading
            for at, (title, heading) in enumerate(zip(self._titles, headings, strict=True))
        ]
        if position:
            self._source.mended["title rows above the header left out"] += position
        if any(heading.is_guess for heading in headings):
            shown = " | ".join(filter(None, self._titles))
            self._source.warn(f"the row “{shown}” was taken for a header, and is no unit")

    def _cells(self, column: int) -> list[str]:
        return [cells[column] for _, cells in self._sample if column < len(cells) and cells[column]]

    def _is_prose(self, column: int) -> bool:
        """False for numbers and for keys such as `msg_12`."""
        cells = self._cells(column)
        keys = sum(" " not in cell and cell.isascii() and not cell.strip(".,:!?").isalpha() for cell in cells)
        return keys < len(cells) and any(character.isalpha() for cell in cells for character in cell)

    def _text_columns(self) -> list[int]:
        source = self._source
        if self.width < 2:
            raise InputError(source.path, _ONE_COLUMN)
        if source.columns:
            return self._chosen_columns()
        headed = [at for at, heading in enumerate(self.headings) if heading.is_text]
        if len(headed) > 1:
            return sorted(headed, key=lambda at: self.headings[at].role != "source")
        wanted = len(source.languages)
        if self.width <= max(2, wanted):
            if self.width < wanted:
                raise InputError(source.path, f"has {self.width} columns, but {wanted} languages are named")
            return list(range(self.width))
        filled = [at for at in range(self.width) if self._cells(at)]
        if len(filled) < 2:
            raise InputError(source.path, _ONE_COLUMN)
        for found in (list(filter(self._is_prose, filled)), filled):
            if len(found) == wanted > 1 or wanted < 2 <= len(found):
                return found
        choices = list(map(self._choice, filled))
        shown = "; ".join(f"{number}: “{preview}”" for number, preview in choices[:6])
        cause = f"has {self.width} columns and no header that names their languages ({shown})"
        raise AmbiguousInput(Advised(cause, "see --columns"), Question(source.path, "columns", choices))

    def _choice(self, column: int) -> Choice:
        preview = " | ".join(self._cells(column)[:3]).replace("\n", " ")
        return Choice(column + 1, preview if len(preview) <= _PREVIEWED else f"{preview[:_PREVIEWED]}…")

    def _chosen_columns(self) -> list[int]:
        chosen, wanted = self._source.columns, len(self._source.languages)
        widest = max(self.width, *(len(cells) for _, cells in self._sample))
        if not all(1 <= number <= widest for number in chosen):
            raise InputError(self._source.path, f"has only the columns 1 to {widest}")
        if len(set(chosen)) < 2 or (wanted > 1 and wanted != len(chosen)):
            raise InputError(self._source.path, "needs a column of its own for each of two or more languages")
        return [number - 1 for number in chosen]

    def _left_aside(self, places: Sequence[int]) -> list[int]:
        unnamed = (at for at in range(self.width) if at not in places and not any(self._titles[at : at + 1]))
        aside = [at for at in unnamed if self._cells(at)]
        if aside and not self._source.columns:
            self._source.warn(f"left out column {', '.join(str(at + 1) for at in aside)}", "see --columns")
        return aside

    def _languages(self, places: Sequence[int]) -> tuple[str, ...]:
        """From the header, else from the user, else detected. Chosen columns follow the user."""
        given = list(self._source.languages)
        headed = [self.headings[at].language if at < len(self.headings) else "" for at in places]
        if self._source.columns and len(given) == len(places):
            return tuple(given)
        known = completed(headed, given)
        codes = distinct(
            code or detect("\n".join(self._cells(at))) for code, at in zip(known, places, strict=True)
        )
        if not all(known):
            self._source.warn(
                f"names no languages and was read as {', '.join(codes)}; a header can name them"
            )
        elif len(places) == 2 and not any(headed):
            self._check_order(codes, places)
        return codes

    def _check_order(self, codes: Sequence[str], places: Sequence[int]) -> None:
        if are_swapped(codes, ["\n".join(self._cells(at)) for at in places]):
            path, choices = self._source.path, list(map(self._choice, reversed(places)))
            message = f"was read as {', '.join(codes)}, but its columns seem to be the other way round"
            advice = f"if so, give --columns {choices[0].value},{choices[1].value}"
            self._source.monitor.warn(Guess(f"{path}: {message}", Question(path, "columns", choices), advice))
