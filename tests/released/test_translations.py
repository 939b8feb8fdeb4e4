"""Half-translated projects of the first release open whole, can be finished, and write their documents."""

import re
import zipfile
from xml.etree import ElementTree

import lxml.html
import pytest

from euramis_desk.project.cells import Origin, Status
from euramis_desk.project.project import Project
from euramis_desk.text.tags import labelled

CONFIRMED, OPEN = Status.CONFIRMED, Status.OPEN
QUERY = "Or „zur Mittagszeit“?"
BEGINNING = [
    ("The community garden", "Der Gemeinschaftsgarten", CONFIRMED),
    (
        "Water the <1>young plants</1> every morning.",
        "Gießen Sie jeden Morgen die <1>jungen Pflanzen</1>.",
        CONFIRMED,
    ),
    ("Never water at <1>noon</1>.", "Gießen Sie nie <1>mittags</1>.", OPEN),
]
MIDDLE = [
    ("Tools are in the shed,", "Das Werkzeug ist im Schuppen,", CONFIRMED),  # split from the next
    ("and seeds are in the cellar.", "", OPEN),
    ("Read the <1>full rules</1> first.<2/>", "Lesen Sie zuerst <1>alle Regeln</1>.<2/>", CONFIRMED),
    ("Leave the <1>paths</1> clear.", "", OPEN),  # the cursor was left here
    ("North bed", "Nordbeet", CONFIRMED),
    ("Beans", "", OPEN),
    ("Compost is turned every 3 weeks.", "Der Kompost wird alle 3 Wochen umgesetzt.", OPEN),
]
DOCUMENT_ROWS = [
    *BEGINNING,
    (  # merged from two
        "The gate is locked at dusk. Ask a neighbour for the key.",
        "Abends ist das Tor zu, den Schlüssel haben die Nachbarn.",
        CONFIRMED,
    ),
    *MIDDLE,
    ("They hang by the gate.", "Sie hängen am Tor.", OPEN),
    ("Garden rules", "Gartenordnung", OPEN),
]
XLIFF_ROWS = [
    *BEGINNING,
    ("The gate is locked at dusk.", "Abends ist das Tor zu.", CONFIRMED),  # split and merged again
    ("Ask a neighbour for the key.", "Den Schlüssel haben die Nachbarn.", CONFIRMED),
    *MIDDLE,
    ("Welcome!", "Willkommen!", CONFIRMED),
]
SUFFIXES = {"docx": "docx", "odt": "odt", "html": "html", "xliff-1.2": "xlf", "xliff-2.0": "xlf"}

# Written documents are compared in a notation of their own: *bold*, _italic_, [link], ^ for a footnote's
# mark or an image, and | before a table's cell.
LINK = "https://example.org/rules"
PARAGRAPHS = [
    "# Der Gemeinschaftsgarten",
    "Gießen Sie jeden Morgen die *jungen Pflanzen*. Gießen Sie nie _mittags_.",
    "Abends ist das Tor zu, den Schlüssel haben die Nachbarn.",
    "Das Werkzeug ist im Schuppen, and seeds are in the cellar.",
    "Lesen Sie zuerst [alle Regeln].^",
    "Leave the *paths* clear.",
    "|Nordbeet",
    "|Beans",
    "Der Kompost wird alle 3 Wochen umgesetzt.",
    "Sie hängen am Tor.",
    "Gartenordnung",
]
TARGETS = {
    "title": "Der Gemeinschaftsgarten",
    "water": "Gießen Sie jeden Morgen die *jungen Pflanzen*.",
    "noon": "Gießen Sie nie _mittags_.",
    "gate": "Abends ist das Tor zu. Den Schlüssel haben die Nachbarn.",
    "tools": "Das Werkzeug ist im Schuppen, and seeds are in the cellar.",
    "rules": "Lesen Sie zuerst [alle Regeln].^",
    "paths": "",
    "bed": "Nordbeet",
    "crop": "",
    "compost": "Der Kompost wird alle 3 Wochen umgesetzt.",
    "welcome": "Willkommen!",
    "code": "",
}
BOLD, ITALIC, LINKED, MARK = "*{}*", "_{}_", "[{}]", "^"


def parsed(xml):
    """The tree without its namespaces."""
    root = ElementTree.fromstring(xml)
    for element in root.iter():
        element.tag = re.sub("{.*}", "", element.tag)
        element.attrib = {re.sub("{.*}", "", name): value for name, value in element.items()}
    return root


def parts(path, *names):
    with zipfile.ZipFile(path) as archive:
        return [parsed(archive.read(name)) for name in names]


def notated(element, templates):
    """The element's text, in which each element that a path finds is put into that path's template."""
    found = {each: template for path, template in templates.items() for each in element.findall(path)}

    def text(node):
        inner = (node.text or "") + "".join(text(child) + (child.tail or "") for child in node)
        return found.get(node, "{}").format(inner)

    return text(element)


def read_docx(path):
    names = ("document.xml", "footnotes.xml", "header1.xml", "_rels/document.xml.rels")
    *stories, relations = parts(path, *(f"word/{name}" for name in names))
    link = relations.find(f"*[@Target='{LINK}']").get("Id")
    templates = {
        ".//rPr[b]/..": BOLD,
        ".//rPr[i]/..": ITALIC,
        f".//hyperlink[@id='{link}']": LINKED,
        ".//footnoteReference": MARK,
        ".//pStyle[@val='Heading1']": "# ",
        ".//tc": "|{}",
        ".//p": "{}\n",
    }
    return "".join(notated(story, templates) for story in stories).splitlines()


def read_odt(path):
    content, styles = parts(path, "content.xml", "styles.xml")
    templates = {
        ".//span[@style-name='T1']": BOLD,
        ".//span[@style-name='T2']": ITALIC,
        f".//a[@href='{LINK}']": LINKED,
        ".//note": MARK,
        ".//h": "# {}\n",
        ".//table-cell": "|{}",
        ".//p": "{}\n",
    }
    stories = (content, content.find(".//note-body"), styles.find(".//header"))
    return "".join(notated(story, templates) for story in stories).splitlines()


def read_html(path):
    page = lxml.html.document_fromstring(path.read_text("utf-8"))
    templates = {
        ".//b": BOLD,
        ".//i": ITALIC,
        f".//a[@href='{LINK}']": LINKED,
        ".//img[@src='gate.png']": MARK,
        ".//h1": "# {}",
        ".//td": "|{}\n",
    }
    return [*filter(None, notated(page.body, templates).splitlines()), page.findtext(".//title")]


def xliff_units(path):
    root = parsed(path.read_bytes())
    return {unit.get("id"): unit for tag in ("trans-unit", "unit") for unit in root.iter(tag)}


def read_xliff(path):
    templates = {
        "g[@ctype='bold']": BOLD,
        "pc[@subType='xlf:b']": BOLD,
        "pc[@subType='xlf:i']": ITALIC,
        "bpt[.='<i>']": "_",
        "ept[.='</i>']": "_",
        "g[@ctype='link']": LINKED,
        "pc[@type='link']": LINKED,
        "x[@ctype='image']": MARK,
        "ph[@type='image']": MARK,
    }
    return {
        id: " ".join(notated(target, templates) for target in unit.iter("target"))
        for id, unit in xliff_units(path).items()
    }


def read(path):
    return {".docx": read_docx, ".odt": read_odt, ".html": read_html, ".xlf": read_xliff}[path.suffix](path)


def rows_of(project):
    return [
        (labelled(source.text), labelled(target.text), target.status) for source, target in project.rows()
    ]


@pytest.mark.parametrize("name", SUFFIXES)
def test_the_project_opens_whole(work, name):
    is_xliff = name.startswith("xliff")
    with Project(work / f"{name}.edesk") as project:
        assert rows_of(project) == (XLIFF_ROWS if is_xliff else DOCUMENT_ROWS)
        targets = project.cells(1)
        assert [cell.note for cell in targets if cell.note] == ["Keep it short."] * is_xliff + [QUERY]
        assert [cell.basis[:3] for cell in targets if cell.basis] == [(Origin.EXACT, 100, ((22, 23),))]
        assert project.header.languages == ["en", "de"]
        assert project.header.attributes == {"document": "G-7", "year": "2026"}


@pytest.mark.parametrize(("name", "suffix"), SUFFIXES.items())
def test_the_command_line_writes_the_document(work, euramis, name, suffix):
    written = work / f"out.{suffix}"
    assert euramis("translate", work / f"{name}.edesk", "-o", written).status == 0
    assert read(written) == (TARGETS if suffix == "xlf" else PARAGRAPHS)


@pytest.mark.parametrize(
    ("name", "draft"), [("xliff-1.2", "needs-review-translation"), ("xliff-2.0", "initial")]
)
def test_xliff_gets_states_and_notes_and_keeps_its_sources(work, euramis, name, draft):
    euramis("translate", work / f"{name}.edesk", "-o", work / "out.xlf")
    units = xliff_units(work / "out.xlf")
    states = [units[id].find("*[@state]").get("state") for id in ("title", "noon", "tools", "welcome")]
    assert states == ["translated", draft, draft, "final"]
    assert [note.text for unit in units.values() for note in unit.iter("note")] == ["Keep it short.", QUERY]
    assert units["tools"].findtext(".//source") == "Tools are in the shed, and seeds are in the cellar."
    assert (units["code"].get("translate"), units["code"].findtext(".//source")) == ("no", "GARDEN-7")


@pytest.mark.parametrize(("name", "suffix"), SUFFIXES.items())
def test_work_goes_on_in_the_window_where_it_was_left(work, user, name, suffix):
    written, added = work / f"out.{suffix}", "Halten Sie die *Wege* frei."
    user.window.open_files([work / f"{name}.edesk"])
    user.type("Halten Sie die ")
    user.press("F9")
    user.type("Wege")
    user.press("F9")
    user.type(" frei.")
    user.reopen()
    user.answer(user.picks(written))
    user.press("Ctrl+D")
    if suffix == "xlf":
        assert read(written) == {**TARGETS, "paths": added}
    else:
        assert read(written) == [added if "paths" in text else text for text in PARAGRAPHS]


def test_confirming_again_replaces_the_unit_that_the_release_stored(work, user, texts):
    memory = work / "confirmed.edtm"
    before = texts(memory, "de")
    confirmed = [target for _, target, status in DOCUMENT_ROWS if status is CONFIRMED]
    assert before == ["Der Kompost wird alle 2 Wochen umgesetzt.", *confirmed]
    user.window.open_files([work / "docx.edesk"])
    user.view.shelf.use([str(memory)])
    user.press("Down", "Ctrl+A")
    user.type("Beet im Norden")
    user.press("Ctrl+Return", "Ctrl+W")
    assert texts(memory, "de") == [*before[:-1], "Beet im Norden"]
