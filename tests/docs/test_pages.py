"""The manual's links lead somewhere, and it leaves nothing out."""

import re

import pytest

from tests.cli.parsers import all_commands

from .manual import PAGES, ROOT, examples, mentions, text_of


def anchors(page):
    headings = re.findall(r"^#+ (.*)", text_of(page), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for name, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", text_of(page)):
        target = page.parent / name if name else page
        assert target.exists()
        assert not anchor or anchor in anchors(target)


def test_the_readme_leads_to_every_page():
    assert [page.name for page in PAGES[1:] if f"docs/{page.name}" not in text_of(PAGES[0])] == []


def test_every_command_is_in_the_manual():
    shown = [f"{line} " for page in PAGES for line in (*examples(page), *mentions(page))]
    assert [name for name in all_commands() if not any(f"euramis {name} " in line for line in shown)] == []


def test_every_kind_of_rule_file_is_in_the_manual():
    text, rules = text_of(ROOT / "docs" / "rules.md"), ROOT / "rules"
    names = {path.relative_to(rules).as_posix() for path in rules.glob("[!_]*/**/*.*")}
    names |= {path.name for path in rules.glob("[!_]*.*")}
    kinds = {re.sub(r"/\w\w(-\w+)?\.", "/LANGUAGE.", re.sub(r"/.*/.*", "/PROFILE/", name)) for name in names}
    assert [kind for kind in kinds if f"`{kind}`" not in text] == []


def test_the_figures_lead_to_every_benchmark():
    text, folder = text_of(ROOT / "docs" / "figures.md"), ROOT / "benchmarks"
    names = [path.stem for path in folder.glob("*.py") if '"__main__"' in text_of(path)]
    assert [name for name in names if f"`{name}`" not in text] == []
