import pytest

from euramis_desk import split_sentences
from euramis_desk.errors import InputError
from euramis_desk.text import srx

SRX = r"""<?xml version="1.0" encoding="{encoding}"?>
<srx xmlns="http://www.lisa.org/srx20" version="2.0"><header cascade="{cascade}"/><body>
<languagerules>
<languagerule languagerulename="German">
<rule break="no"><beforebreak>\b\QMstr.\E\s</beforebreak><afterbreak/></rule>
</languagerule>
<languagerule languagerulename="Default">
<rule><beforebreak>{pattern}</beforebreak><afterbreak>\s</afterbreak></rule>
</languagerule>
</languagerules>
<maprules>
<languagemap languagepattern="DE-.*" languagerulename="German"/>
<languagemap languagepattern=".*" languagerulename="Default"/>
</maprules></body></srx>"""
TEXT = "Mstr. Hans kam; er ging."


@pytest.fixture
def file(tmp_path):
    def write(cascade="yes", pattern=r"\x{3B}", encoding="utf-8"):
        path = tmp_path / "rules.srx"
        path.write_text(
            SRX.replace("{cascade}", cascade).replace("{pattern}", pattern).replace("{encoding}", encoding),
            encoding,
        )
        return path

    return write


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "iso-8859-1"])
def test_imported_rules_apply_to_their_languages_until_removed(file, encoding):
    assert srx.import_srx(file(encoding=encoding)) == 2
    assert split_sentences(TEXT, "de") == ["Mstr. Hans kam;", "er ging."]
    assert split_sentences(TEXT, "fr") == ["Mstr.", "Hans kam;", "er ging."]
    srx.import_srx(file(cascade="no"))
    assert split_sentences(TEXT, "de-AT") == [TEXT]
    srx.remove_import()
    assert split_sentences(TEXT, "de") == ["Mstr.", "Hans kam; er ging."]


def test_a_faulty_file_is_not_imported(file):
    with pytest.raises(InputError, match=r"line 8: .*faulty pattern"):
        srx.import_srx(file(pattern="("))
    with pytest.raises(InputError, match="line 8: is not an SRX file"):
        srx.import_srx(file(pattern="<"))
    assert not srx.has_import()


def test_decomposed_accents_fit_composed_text(file):
    srx.import_srx(file(pattern="fu\u0308r"))
    assert split_sentences("Eins für zwei", "de") == ["Eins für", "zwei"]


def test_a_file_in_a_code_page_works_once_imported(file):
    srx.import_srx(file(pattern="für", encoding="iso-8859-1"))
    assert split_sentences("Eins für zwei", "de") == ["Eins für", "zwei"]
