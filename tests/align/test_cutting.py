from euramis_desk.align.documents import align_documents
from euramis_desk.project.cells import Cell
from euramis_desk.text.tags import Kind, Tag

OLD = [
    "Wenn du mit dem zuofechten zuo im kumpst so setz den lincken fuoß vor /",
    "vnd halt dein ſchwert an deiner rechten achſel",
    f"hawt er dir {Tag(Kind.EMPTY, 1, '<pb n=2r/>')}oben zuo dem kopff so spring zuor seytten",
    "darnach wind im den ort zuo dem gesicht",
]
MODERN = [
    "Wenn du mit dem Zufechten zu ihm kommst, so setze den linken Fuß vor.",
    "Und halte dein Schwert an deiner rechten Schulter.",
    "Haut er dir oben zum Kopf, so spring zur Seite.",
    "Danach winde ihm den Ort zum Gesicht.",
]
ENGLISH = [
    "When you come to him in the approach, set the left foot forward.",
    "And hold your sword at your right shoulder.",
    "If he cuts from above at your head, spring to the side.",
    "Then wind the point at his face.",
]


def texts(rows):
    return [[cell.text for cell in column] for column in zip(*rows, strict=True)]


def test_old_text_is_cut_where_modern_sentences_end(document):
    old = document([Cell(" ".join(OLD), folio="1v")])
    rows = align_documents([old, document(ENGLISH), document(MODERN)])
    assert texts(rows) == [OLD, ENGLISH, MODERN]
    assert {row[0].folio for row in rows} == {"1v"}
    assert texts(align_documents([document(MODERN), old])) == [MODERN, OLD]


def test_a_translation_is_no_guide(document):
    rows = align_documents([document([" ".join(OLD)]), document(ENGLISH)])
    assert list(filter(None, texts(rows)[0])) == [" ".join(OLD)]


def test_given_segments_are_not_cut(document):
    rows = align_documents([document([" ".join(OLD)]), document(MODERN)], cut=False)
    assert texts(rows) == [[" ".join(OLD)], [" ".join(MODERN)]]


def test_a_long_text_of_which_the_modern_version_has_more(invented, document):
    modern = [text for row in invented(400) for text in row[0]]
    old = [text.replace("u", "v").replace("t", "th").replace(",", "").rstrip(".") for text in modern]
    old[150:250] = [""] * 100
    rows = align_documents([document([" ".join(filter(None, old))]), document(modern)])
    assert texts(rows) == [old, modern]
