"""An alignment, a modernized book and a project's remembered settings, as the first release left them."""

from pathlib import Path

from euramis_desk.memory.profile import Direction
from euramis_desk.modernize.model import load_model
from euramis_desk.phrases.glossary import Entry, Glossary
from euramis_desk.project.cells import CORRECTED, Role, Status
from euramis_desk.project.project import Project

BOOK = [
    "[1r] vnd haw mit dem langen schwert|[1r] und hau mit dem langen Schwert|and cut with the long sword",
    "so kumpt der ort zu der plöss|so kommt der Ort zu der Lücke|so the point comes",
    "[1v] das gehültz ist gut vnd das gehültz ist starck|[1v] das Gehilz ist gut und das Gehilz ist stark|",
    "halt das gehültz vor dem haubt|halt das Gehilz vor dem Haupt|",
    "vnd stee fest|und steh fest|",
    "vnd stee still|und steh still|",
    "vnd stee hoch|und steh hoch|",
    "vnd stee tieff|und steh tief|",
    "vnd stee lincks|und steh links|",
    "vnd stee rechts|und steh rechts|",
]
SETTINGS = {
    "view": "translate",
    "top": 7,
    "place": [8, 2, 9],
    "inputs": ["/home/user/Garden/book.txt"],
    "key": "23df22bfc8a74269a663453c6460bd25",
    "memories": ["/home/user/Garden/book.edtm", "/home/user/Garden/managed.edtm"],
    "look_up": {
        "threshold": 55,
        "limit": 4,
        "direction": "any",
        "replace": False,
        "filter": {
            "only": {"domain": ["fencing"]},
            "exclude": {"type": ["draft"]},
            "from_year": 2020,
            "until_year": None,
        },
        "penalties": {"managed": 5},
        "memories": [],
    },
    "extract": {
        "location": "/home/user/Garden/managed.edtm",
        "document": "pond",
        "revision": 5,
        "token": "4c9086e8aa71010f",
    },
    "glossary": "/home/user/Garden/book.edgl",
    "single_words": True,
    "images": "/home/user/Garden/scans",
    "facsimile": True,
    "lessons": ["/home/user/Garden/lesson.tsv"],
    "word_pairs": True,
}


def plots(sentence, *merged):
    """A column's 140 sentences in cells. Those with the numbers in `merged` follow in the cell before."""
    text = "".join((" " if n in merged else "\n") + sentence.format(n) for n in range(1, 141))
    return text.strip().splitlines()


def test_an_alignment_with_a_shifted_column_opens_whole(work):
    with Project(work / "aligned.edesk") as project:
        assert [[cell.text for cell in project.cells(column)] for column in range(3)] == [
            plots("Plot {} is let.", 3),
            [*plots("Parzelle {} ist verpachtet.", 3, 139), ""],
            plots("La parcelle {} est louée.", 3),
        ]
        assert project.cell(1, 0).sentences == ["Plot 2 is let.", "Plot 3 is let."]
        statuses = [Status.CONFIRMED, Status.OPEN, *[Status.REVIEWED] * 4, *[Status.OPEN] * 133]
        assert project.overview.status_of(2).tolist() == statuses
        assert [source.link == target.link for source, target, _ in project.rows()[135:138:2]] == [
            True,
            False,
        ]


def test_the_alignment_is_mended_where_it_was_left(work, user):
    user.window.open_files([work / "aligned.edesk"])
    assert (user.window.workspace.view_name, user.view.top) == ("align", 134)
    user.press("Ctrl+L")
    user.reopen()
    assert [cell.text for cell in user.project.cells(1)] == plots("Parzelle {} ist verpachtet.", 3)


def test_a_book_opens_with_its_corrections(work):
    with Project(work / "book.edesk") as project:
        rows, header = project.rows(), project.header
    assert ["|".join(cell.text for cell in row) for row in rows] == BOOK
    assert [(column.language, column.role) for column in header.columns] == [
        ("de-x-enhg", Role.TRANSCRIPTION),
        ("de", Role.MODERNIZATION),
        ("en", Role.TRANSLATION),
    ]
    assert (header.profile, header.corrections) == ("de-enhg", {"gehültz": "Gehilz"})
    assert [old.folio for old, _, _ in rows] == ["1r"] * 2 + ["1v"] * 8
    assert [[cell.status for cell in row[1:]] for row in rows[:2]] == [
        [Status.CONFIRMED] * 2,
        [Status.OPEN] * 2,
    ]
    assert rows[1][2].note == "Unfinished"
    modern = rows[1][1]
    corrected = [word for word in modern.words if word.origin == CORRECTED]
    assert [(word.old, modern.text[word.start : word.end]) for word in corrected] == [("plöss", "Lücke")]


def test_the_book_is_corrected_further_and_a_new_run_keeps_the_corrections(work, user):
    user.window.open_files([work / "book.edesk"])
    assert (user.view.spot.row, user.view.spot.word.old) == (3, "gehültz")
    assert user.view.engine.method.model == work / "book.edmodel"
    user.type("Kreuz")
    user.press("Return", "F5")
    user.reopen()
    assert user.lines[0] == BOOK[0]
    moderns = [cell.text for cell in user.project.cells(1)]
    assert (moderns[1].count("Lücke"), moderns[2].count("Gehilz"), moderns[3].count("Kreuz")) == (1, 2, 1)


def test_the_model_that_the_window_trained_keeps_what_it_learned(work):
    counts = load_model(work / "book.edmodel").counts
    assert (counts.decided, counts.pairs["vechten", "fechten"]) == ({("gehültz", "Gehilz"): 1}, 1)


def test_all_settings_outlast_an_edit_in_the_window(work, user):
    names = ("book.edtm", "managed.edtm", "book.edgl")  # these have come along with the project
    book, managed, glossary = (str(work / name) for name in names)
    extract = {**SETTINGS["extract"], "location": managed}
    found = {**SETTINGS, "memories": [book, managed], "glossary": glossary, "extract": extract}
    user.window.open_files([work / "settings.edesk"])
    assert {name: user.view.model.recall(name) for name in SETTINGS} == found
    user.type(" left")
    user.reopen()
    assert user.lines[8] == "vnd stee lincks|und steh links|and stand left"
    assert {name: user.view.model.recall(name) for name in SETTINGS} == {**found, "place": [8, 2, 14]}


def test_the_settings_take_effect(work, user):
    def training(dialog):
        assert ([path.name for path in dialog.paths], dialog.lines.currentData()) == (["lesson.tsv"], True)

    user.window.open_files([work / "settings.edesk"])
    shelf, profile = user.view.shelf, user.view.shelf.profile
    assert (user.window.workspace.view_name, user.view.top) == ("translate", 7)
    assert [Path(location).name for location in shelf.locations] == ["book.edtm", "managed.edtm"]
    assert (profile.threshold, profile.limit, profile.direction, profile.replace) == (
        55,
        4,
        Direction.ANY,
        False,
    )
    assert (profile.filter.from_year, profile.penalties) == (2020, {"managed": 5})
    assert (shelf.terminology.glossary(2).path.name, shelf.terminology.single_words) == ("book.edgl", True)
    user.press("Ctrl+Shift+M")
    assert user.view.facsimile.isVisible()
    user.answer(training)
    user.choose("Train a Model…")


def test_the_glossary_that_the_window_wrote_opens(work):
    with Glossary(work / "book.edgl", "de", "en") as glossary:
        assert glossary.entries() == [Entry("Gehilz", "hilt", "cross and grip")]
