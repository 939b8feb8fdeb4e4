"""Bringing Word's tree into a form that is simple to read and to rewrite."""

from copy import deepcopy

from lxml import etree

from euramis_desk.formats.xmlstream import Element, attribute, local, namespace

FOLDED_FIELD = "field"

_CODES = "fieldPr"  # the runs that begin a folded field, and last the one that ends it
_REMOVALS = ("{*}del", "{*}moveFrom")
_TRACES = (
    *(
        f"{{*}}{name}Change"
        for name in ("rPr", "pPr", "sectPr", "tblPr", "tblPrEx", "tblGrid", "trPr", "tcPr")
    ),
    *(f"{{*}}move{way}Range{end}" for way in ("From", "To") for end in ("Start", "End")),
    "{*}proofErr",
    "{*}lastRenderedPageBreak",
)


def is_property(element: Element) -> bool:
    return local(element).endswith("Pr")


def tidy(root: Element) -> None:
    """Accept tracked changes, give each run one content, and make one element of each field."""
    _accept_changes(root)
    for run in list(root.iter(namespace(root) + "r")):
        _divide(run)
    runs = (character.getparent() for character in root.iter("{*}fldChar"))
    for parent in dict.fromkeys(run.getparent() for run in runs if run is not None):
        if parent is not None:
            _fold_fields(parent)


def unfold_fields(root: Element) -> None:
    for field in root.iter(FOLDED_FIELD):
        field.append(field[0][-1])
    etree.strip_tags(root, FOLDED_FIELD, _CODES)


def _accept_changes(root: Element) -> None:
    for removal in list(root.iter(*_REMOVALS)):
        holders = [*removal.iterancestors()][:3]
        names = [local(holder) for holder in holders]
        if names[:2] == ["trPr", "tr"] and len(holders) == 3:
            holders[2].remove(holders[1])
            if names[2] == "tbl" and holders[2].find(".//{*}tr") is None:
                holders[2].tag = removal.tag
        elif names == ["rPr", "pPr", "p"]:
            _join_with_next(holders[2], removal)
    etree.strip_elements(root, *_REMOVALS, *_TRACES)
    etree.strip_tags(root, "{*}ins", "{*}moveTo", "{*}smartTag")
    etree.strip_elements(root, "{*}smartTagPr")


def _join_with_next(paragraph: Element, removal: Element) -> None:
    following = paragraph.getnext()
    if following is not None and local(following) == "p":
        start = len(following.findall("{*}pPr"))
        following[start:start] = [child for child in paragraph if not is_property(child)]
        paragraph.tag = removal.tag


def _divide(run: Element) -> None:
    for content in [child for child in run if not is_property(child)][:0:-1]:
        own = run.makeelement(run.tag)
        own.extend([*map(deepcopy, run.iterfind("{*}rPr")), content])
        run.addnext(own)


def _fold_fields(parent: Element) -> None:
    """A field that goes on beyond its paragraph, such as a table of contents, stays as it is."""
    opened: list[list[Element]] = []  # the runs that begin each field and part its code from its text
    for run in list(parent):
        kind = attribute(run.find("{*}fldChar"), "fldCharType")
        if kind == "begin":
            opened.append([run])
        elif kind == "separate" and opened:
            opened[-1].append(run)
        elif kind == "end" and opened:
            begin, *separators = opened.pop()
            first, last = parent.index(begin), parent.index(run)
            middle = parent.index(separators[0]) + 1 if separators else last
            runs = parent[first : last + 1]
            field = parent.makeelement(FOLDED_FIELD)
            begin.addprevious(field)
            codes = etree.SubElement(field, _CODES)
            codes.extend([*runs[: middle - first], run])
            field.extend(runs[middle - first : -1])
            field.set("instr", "".join(code.text or "" for code in codes.iter("{*}instrText")))
