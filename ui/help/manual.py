"""The manual's pages, in the HTML that Qt can show."""

import re
from importlib.resources import files
from pathlib import Path

from markdown_it import MarkdownIt

FOLDER = Path(str(files("euramis_desk.docs")))
CONTENTS = (
    "window",
    "align",
    "modernize",
    "translate",
    "memories",
    "terms",
    "teams",
    "formats",
    "rules",
    "safety",
    "commands",
    "install",
)


def exists(name: str) -> bool:
    return (FOLDER / f"{name}.md").is_file()


def text(name: str) -> str:
    return (FOLDER / f"{name}.md").read_text("utf-8")


def title(name: str) -> str:
    return text(name).partition("\n")[0].removeprefix("# ")


def page(name: str) -> str:
    html = MarkdownIt().enable("table").render(text(name))
    return re.sub(
        r"(<h\d>)(.*?)(?=</h)", lambda found: f'{found[1]}<a name="{anchor(found[2])}">{found[2]}</a>', html
    )


def anchor(heading: str) -> str:
    """As GitHub makes it, where the same pages are read."""
    return re.sub(r"<.*?>|&\w+;|[^\w -]", "", heading.lower()).replace(" ", "-")
