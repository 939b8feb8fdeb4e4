"""Bring the catalogues in resources/translations up to date with the source, and compile them.

A language that is named gets a new catalogue. Translate it with pyside6-linguist, and run this again.
Qt's own lupdate cannot collect the words: it would file each under the class in which it happens to stand.
"""

import argparse
import ast
import subprocess
import sys
import sysconfig
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from lxml import etree

from euramis_desk.ui.language import CONTEXT

ROOT = Path(__file__).resolve().parent.parent
FOLDER = ROOT / "resources" / "translations"


class Message(NamedTuple):
    text: str
    singular: str  # only where the text depends on a number
    file: str


def messages() -> dict[str, Message]:
    found: dict[str, Message] = {}
    for message in (*_in_code(), *_in_profiles()):
        found.setdefault(message.text, message)
    return found


def _in_code() -> Iterator[Message]:
    for path in sorted([*ROOT.glob("ui/**/*.py"), *ROOT.glob("euramis_desk/**/*.py")]):
        file = path.relative_to(ROOT).as_posix()
        calls = (node for node in ast.walk(ast.parse(path.read_bytes())) if isinstance(node, ast.Call))
        for call in sorted(calls, key=lambda call: call.lineno):
            match call.func, call.args:
                case ast.Name("tr"), [ast.Constant(str(text))]:
                    yield Message(text, "", file)
                case ast.Name("counted"), [_, ast.Constant(str(singular)), ast.Constant(str(plural))]:
                    yield Message(plural, singular, file)
                case (ast.Name("tr"), [ast.JoinedStr() | ast.IfExp() | ast.BinOp()]) | (
                    ast.Name("counted"),
                    _,
                ):
                    sys.exit(f"{file}, line {call.lineno}: only literal texts can be translated")


def _in_profiles() -> Iterator[Message]:
    for path in sorted(ROOT.glob("rules/modernization/*/profile.xml")):
        for title in etree.parse(path).xpath("//@title"):
            yield Message(str(title), "", path.relative_to(ROOT).as_posix())


def translations(path: Path) -> dict[str, etree._Element]:
    entries = (
        etree.parse(path, etree.XMLParser(remove_blank_text=True)).iter("message") if path.exists() else ()
    )
    return {entry.findtext("source"): entry.find("translation") for entry in entries}


def update(path: Path, wanted: dict[str, Message]) -> None:
    known = translations(path)
    root = etree.Element("TS", version="2.1", language=path.stem, sourcelanguage="en")
    context = etree.SubElement(root, "context")
    etree.SubElement(context, "name").text = CONTEXT
    for text, singular, file in wanted.values():
        entry = etree.SubElement(context, "message", {"numerus": "yes"} if singular else {})
        etree.SubElement(entry, "location", filename=f"../../{file}")
        etree.SubElement(entry, "source").text = text
        if singular:
            etree.SubElement(entry, "extracomment").text = f"For one: {singular}"
        entry.append(known[text] if text in known else etree.Element("translation", type="unfinished"))
    path.write_bytes(
        etree.tostring(
            root, encoding="utf-8", xml_declaration=True, doctype="<!DOCTYPE TS>", pretty_print=True
        )
    )


def main(languages: list[str]) -> None:
    wanted = messages()
    for path in sorted({*FOLDER.glob("*.ts"), *(FOLDER / f"{language}.ts" for language in languages)}):
        update(path, wanted)
        subprocess.run([Path(sysconfig.get_path("scripts"), "pyside6-lrelease"), path], check=True)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("languages", nargs="*", metavar="LANGUAGE", help="a code such as fr")
    main(parser.parse_args().languages)
