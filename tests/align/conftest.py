import random
from pathlib import Path

import pytest

from euramis_desk.formats.documents import Document
from euramis_desk.monitor import Monitor
from euramis_desk.project.cells import Cell

STORY = [
    (
        "The fencing school opened in 1570.",
        "Die Fechtschule wurde 1570 eröffnet.",
        "L'école d'escrime ouvrit en 1570.",
    ),
    (
        "Its master, Joachim, taught the long sword.|He also taught the dagger and the staff.",
        "Ihr Meister Joachim lehrte das lange Schwert und auch den Dolch und die Stange.",
        "Son maître, Joachim, enseignait l'épée longue.|Il enseignait aussi la dague et le bâton.",
    ),
    ("Who came to him?", "Wer kam zu ihm?", "Qui venait chez lui ?"),
    (
        "Students came from Basel and from Augsburg, and each of them paid 12 florins for a year of lessons.",
        "Die Schüler kamen aus Basel und aus Augsburg.|"
        "Jeder von ihnen zahlte 12 Gulden für ein Jahr Unterricht.",
        "Les élèves venaient de Bâle et d'Augsbourg, et chacun payait 12 florins pour une année de leçons.",
    ),
    ("Nobody complained.", "Niemand beklagte sich.", "Personne ne se plaignait."),
    (
        "After 3 winters the council closed the hall, because the neighbours could not bear the noise.",
        "Nach 3 Wintern schloss der Rat den Saal, weil die Nachbarn den Lärm nicht ertragen konnten.",
        "Après 3 hivers, le conseil ferma la salle, car les voisins ne supportaient pas le bruit.",
    ),
]


@pytest.fixture
def story():
    """Rows of English, German and French, each cell a list of sentences."""
    return [tuple(cell.split("|") for cell in row) for row in STORY]


@pytest.fixture
def document():
    def make(texts, name="text.txt", language="und"):
        return Document(
            Path(name), language, [text if isinstance(text, Cell) else Cell(text) for text in texts]
        )

    return make


@pytest.fixture
def invented():
    """Rows of two invented languages that share no letter. Every tenth row joins two sentences."""

    def make(size, seed=0):
        spelling, dice = random.Random(0), random.Random(seed)
        words = [
            [
                "".join(spelling.choices(letters, k=3 + number % 6))
                for letters in ("abdefgilmnoprstu", "აბგდევზთიკლმნოპრ")
            ]
            for number in range(900)
        ]
        weights = [1 / (rank + 3) for rank in range(len(words))]
        rows = []
        for number in range(size):
            clauses = [
                dice.choices(words, weights, k=dice.randint(3, 22)) for _ in range(1 + (number % 10 == 5))
            ]
            sides = [[" ".join(word[side] for word in clause) + "." for clause in clauses] for side in (0, 1)]
            sides[number // 10 % 2] = [" ".join(sides[number // 10 % 2]).replace(". ", ", ")]
            rows.append(tuple(sides))
        return rows

    return make


@pytest.fixture
def listener():
    class Listener(Monitor):
        def __init__(self):
            self.warnings = []

        def warn(self, message):
            self.warnings.append(message)

    return Listener()
