import pytest

from euramis_desk import split_sentences
from euramis_desk.errors import InputError
from euramis_desk.formats.attributes import Names
from euramis_desk.formats.hyphens import LineJoiner
from euramis_desk.text.codepages import CodePages
from euramis_desk.text.rules import save_own

# As users write them for version 1: the file, its content, what reads it, and the result.
FILES = [
    (
        "segmentation/en.txt",
        "# Mine\nMstr.\nfasc. 1\n-St.",
        lambda: split_sentences("Mstr. Hans has fasc. 3 in Main St. Ask.", "en"),
        ["Mstr. Hans has fasc. 3 in Main St.", "Ask."],
    ),
    (
        "segmentation/de.toml",
        "[[rule]]\nbreak = true\nbefore = ' /'\nafter = '\\s'",
        lambda: split_sentences("haw / stich", "de"),
        ["haw /", "stich"],
    ),
    (
        "formats/names.toml",
        'heading_languages = ["nb"]\n[attributes]\nyear = ["År"]\n[headings]\nsource = ["Kilde"]',
        lambda: (Names().heading_languages[-1], Names().attributes["år"], Names().headings["kilde"]),
        ("nb", "year", "source"),
    ),
    (
        "formats/hyphens.toml",
        'solid_compounds = ["af"]\nconjunctions = ["asook"]',
        lambda: LineJoiner("", ["af"]).joined(["in-", "asook uitvoer"]),
        "in- asook uitvoer",
    ),
    (
        "formats/codepages.toml",
        '[pages]\ncp1258 = "vi"\n[wide_pages]\neuc_kr = "ko-KP"\n[letters]\nvi = "đươ"',
        lambda: (CodePages().windows_page("vi-VN"), CodePages().windows_page("ko-KP")),
        ("cp1258", "euc_kr"),
    ),
]


@pytest.mark.parametrize(("name", "content", "read", "expected"), FILES, ids=[each[0] for each in FILES])
def test_version_1_is_read_and_a_newer_one_refused(name, content, read, expected):
    stated = "# version {}\n" if name.endswith(".txt") else "version = {}\n"
    for head in ("", stated.format(1)):
        save_own(name, (head + content).encode())
        assert read() == expected
    save_own(name, (stated.format(2) + content).encode())
    with pytest.raises(InputError, match="newer version"):
        read()
