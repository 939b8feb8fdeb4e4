import sys

import pytest

from euramis_desk.text.folding import fold, fold_case


@pytest.mark.parametrize(
    ("text", "uncased", "folded"),
    [
        ("Élève", "élève", "eleve"),
        ("ŁÓDŹ Øre", "łódź øre", "lodz ore"),
        ("GELDBUẞE", "geldbuße", "geldbuße"),
        ("ΟΔΌΣ οδός", "οδόσ οδόσ", "οδοσ οδοσ"),
        ("İzmir", "İzmir", "izmir"),
        ("한글 ≠", "한글 ≠", "한글 ≠"),
    ],
)
def test_folding(text, uncased, folded):
    assert (fold_case(text), fold(text)) == (uncased, folded)


def test_every_letter_stays_one_and_accent_folding_includes_case_folding():
    letters = "".join(filter(str.isalpha, map(chr, range(min(sys.maxunicode, 0x3000)))))
    assert len(fold(letters)) == len(fold_case(letters)) == len(letters)
    assert fold(fold_case(letters)) == fold(letters)
