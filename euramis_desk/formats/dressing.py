"""Giving a translation the formatting and the objects of the stretch that it replaces."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby, takewhile
from typing import NamedTuple

from euramis_desk.formats import placing
from euramis_desk.formats.inline import partners
from euramis_desk.formats.placing import OBJECT, UNSEEN
from euramis_desk.formats.runs import FIELD, Nest
from euramis_desk.formats.xmlstream import Element
from euramis_desk.text.tags import Kind, Tag, pieces

Tags = tuple[Tag, ...]  # those that are open, outermost first

_MISSING_TAGS = "segments with missing tags, whose formatting is left out or whose objects come last"


class Atom(NamedTuple):
    """A character of a paragraph, or the stand-in for an element."""

    text: str
    nest: Nest = ()
    node: Element | None = None
    shade: str = ""


class _Letter(NamedTuple):
    text: str
    tags: Tags
    offset: int  # in the tagged text
    tag: Tag | None = None  # the one that it stands in for


def _letters(text: str, *, whole_pairs: bool) -> Iterator[_Letter]:
    parts, offset = list(pieces(text)), 0
    pairs = partners(parts)
    opened: dict[int, Tag] = {}
    for position, piece in enumerate(parts):
        tags = tuple(dict.fromkeys(opened.values()))
        if isinstance(piece, str):
            yield from (_Letter(letter, tags, at) for at, letter in enumerate(piece, offset))
        elif piece.kind is Kind.EMPTY:
            yield _Letter(placing.stand_in(piece), tags, offset, piece)
        elif piece.kind is Kind.CLOSE:
            opened.pop(pairs.get(position, -1), None)
        elif position in pairs or not whole_pairs:
            opened[position] = piece
        offset += len(str(piece))


def _shared(nests: Sequence[Nest]) -> Nest:
    levels = zip(*nests, strict=False)
    return tuple(level[0] for level in takewhile(lambda level: len(set(level)) == 1, levels))


class Wardrobe:
    """What one segment wears in the original. Tags are known by the letters that they enclose."""

    def __init__(self, atoms: Sequence[Atom], source: str, places: Mapping[int, int], plain: Nest) -> None:
        """`places` leads from `atoms` to the flat `source`. `plain` is the paragraph's barest formatting."""
        self._atoms, self._plain = atoms, plain
        self._source = list(_letters(source, whole_pairs=False))
        self._found = {at: self._source[place] for at, place in places.items()}
        self._nests: dict[frozenset[Tag], Counter[Nest]] = defaultdict(Counter)
        for at, letter in self._found.items():
            if letter.tags or not letter.tag:
                self._nests[frozenset(letter.tags)][atoms[at].nest] += not letter.tag
        self._worn = set[Tag]().union(*self._nests)
        tags = [tag for letter in reversed(self._source) for tag in (*letter.tags, letter.tag) if tag]
        self._tags: dict[object, Tag] = {key: tag for tag in tags for key in (tag, tag[:2])}
        self.flaws = Counter[str]()

    def dress(self, target: str, shades: Sequence[str] = ()) -> list[Atom]:
        """`shades` has a colour for each character of `target`. No object is lost, whatever the tags say."""
        letters = [self._known(letter) for letter in _letters(target, whole_pairs=True)]
        used = {tag for letter in letters for tag in letter.tags}
        nests = {tags: self._nest(tags, bool(used)) for tags in {letter.tags for letter in letters}}
        objects = self._objects()
        dressed: list[tuple[Atom, Tags]] = []
        for letter in letters:
            shade = shades[letter.offset] if shades else ""
            if letter.tag is None and letter.text != OBJECT:
                dressed.append((Atom(letter.text, nests[letter.tags], shade=shade), letter.tags))
            elif letter.tag and objects[letter.tag]:
                atom, tags = objects[letter.tag].pop(0)
                if atom.text == "\n" and dressed and dressed[-1][0].text == " ":
                    dressed.pop()  # which reading put there
                dressed.append(
                    (atom if tags == letter.tags else atom._replace(nest=nests[letter.tags]), letter.tags)
                )
        self._keep_unchanged_words(dressed, used)
        placed = {atom.node for atom, _ in dressed}
        lost = [atom for atom in self._atoms if atom.text == OBJECT and atom.node not in placed]
        if letters and (lost or (len(self._nests) > 1 and self._worn - used)):
            self.flaws[_MISSING_TAGS] += 1
        return self._with_unseen(dressed) + lost

    def _known(self, letter: _Letter) -> _Letter:
        if not letter.tags and not letter.tag:
            return letter
        tags = (tag for tag in map(self._ours, letter.tags) if tag in self._worn)
        return letter._replace(tags=tuple(tags), tag=letter.tag and self._ours(letter.tag))

    def _ours(self, tag: Tag) -> Tag:
        """The source's tag for a target's, which may bear another document's markup."""
        return self._tags.get(tag) or self._tags.get(tag[:2], tag)

    def _objects(self) -> dict[Tag, list[tuple[Atom, Tags]]]:
        objects: dict[Tag, list[tuple[Atom, Tags]]] = defaultdict(list)
        for at, letter in self._found.items():
            if letter.tag:
                objects[letter.tag].append((self._atoms[at], letter.tags))
        # A line break at the segment's edge lies outside the stretch, and stays where it is.
        first = next((at for at, letter in enumerate(self._source) if letter.text.strip()), 0)
        breaks = (atom for atom in self._atoms if atom.text == "\n" and atom.node is not None)
        for letter in self._source[first:]:
            if letter.tag and letter.text == "\n" and (atom := next(breaks, None)):
                objects[letter.tag].append((atom, letter.tags))
        return objects

    def _nest(self, tags: Tags, is_tagged: bool) -> Nest:
        wanted = frozenset(tags)
        if wanted in self._nests:
            return self._usual(wanted)
        if not tags:
            return self._plain if is_tagged or len(self._nests) != 1 else self._usual(next(iter(self._nests)))
        # The translator has combined tags in a new way.
        barest = (min((worn for worn in self._nests if tag in worn), key=len) for tag in tags)
        absent = {element for worn in self._nests for tag in worn - wanted for element in self._wrappers(tag)}
        return tuple(
            dict.fromkeys(each for worn in barest for each in self._usual(worn) if each not in absent)
        )

    def _usual(self, tags: frozenset[Tag]) -> Nest:
        return self._nests[tags].most_common(1)[0][0]

    def _wrappers(self, tag: Tag) -> set[Element]:
        """The elements that hold all of a tag's text and no other."""
        inside = _shared([nest for worn, nests in self._nests.items() if tag in worn for nest in nests])
        return set(inside).difference(
            *(nest for worn in self._nests if tag not in worn for nest in self._nests[worn])
        )

    def _keep_unchanged_words(self, dressed: list[tuple[Atom, Tags]], used: set[Tag]) -> None:
        """Find by their text a word in a font of its own, which has no tag, and a field that lost its."""
        source, target = "".join(atom.text for atom in self._atoms), "".join(atom.text for atom, _ in dressed)
        for (nest, tags), group in groupby(
            self._found, lambda at: (self._atoms[at].nest, self._found[at].tags)
        ):
            first, *rest = group
            words = source[first : (rest or [first])[-1] + 1]
            is_lost = any(FIELD in tag.meaning and tag not in used for tag in tags)
            if not is_lost and (OBJECT in words or nest == self._usual(frozenset(tags))):
                continue
            for start in _occurrences(words, target) if first in _occurrences(words, source) else ():
                stretch = dressed[start : start + len(words)]
                if all(atom.node is None and worn == (() if is_lost else tags) for atom, worn in stretch):
                    dressed[start : start + len(words)] = [
                        (atom._replace(nest=nest), tags) for atom, _ in stretch
                    ]
                    target = target[:start] + UNSEEN * len(words) + target[start + len(words) :]
                    break

    def _with_unseen(self, dressed: Sequence[tuple[Atom, Tags]]) -> list[Atom]:
        """Bookmarks, comments and page breaks keep their order, and their place as far as it can be told."""
        atoms: list[Atom] = []
        done = 0
        for at, atom in enumerate(self._atoms):
            if atom.text in (UNSEEN, "\f") and atom.node is not None:
                place = max(done, self._counterpart(at, dressed))
                atoms += (each for each, _ in dressed[done:place])
                around = [each.nest for each, _ in dressed[max(place - 1, 0) : place + 1]]
                atoms.append(
                    atom._replace(nest=_shared(around if 0 < place < len(dressed) else [atom.nest, *around]))
                )
                done = place
        return atoms + [each for each, _ in dressed[done:]]

    def _counterpart(self, at: int, dressed: Sequence[tuple[Atom, Tags]]) -> int:
        """At the edge of the same tag, or else between words equally far into the segment."""
        before = next((self._found[n].tags for n in range(at, -1, -1) if n in self._found), ())
        after = next((self._found[n].tags for n in range(at, len(self._atoms)) if n in self._found), ())
        ending, beginning = set(before) - set(after), set(after) - set(before)
        ends = [n + 1 for n, (_, tags) in enumerate(dressed) if ending.intersection(tags)]
        starts = [n for n, (_, tags) in enumerate(dressed) if beginning.intersection(tags)]
        gaps = [0, *(n for n, (atom, _) in enumerate(dressed) if atom.text.isspace()), len(dressed)]
        return min(
            ends[-1:] or starts[:1] or gaps, key=lambda n: abs(n - at * len(dressed) / len(self._atoms))
        )


def _occurrences(words: str, text: str) -> list[int]:
    if words not in text:
        return []
    return [found.start() for found in re.finditer(rf"(?<!\w){re.escape(words)}(?!\w)", text)]
