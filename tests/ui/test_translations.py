"""The catalogues agree with the source, and the window speaks the language that is asked for."""

import json
import os
import runpy
import subprocess
import sys
from pathlib import Path
from string import Formatter

import pytest

from euramis_desk import words
from euramis_desk.monitor import Monitor
from euramis_desk.processes import in_process
from euramis_desk.text import languages
from euramis_desk.ui import language
from euramis_desk.ui.kit import settings
from euramis_desk.words import counted, tr
from tests.ui.manners import clashes, mnemonics

ROOT = Path(__file__).parent.parent.parent
SCRIPT = runpy.run_path(str(ROOT / "scripts" / "translations.py"))
CODES = sorted(path.stem for path in SCRIPT["FOLDER"].glob("*.ts"))
ADVICE = "run scripts/translations.py, and translate what is new"


@pytest.fixture(scope="module")
def messages():
    return SCRIPT["messages"]()


@pytest.fixture
def german(monkeypatch):
    monkeypatch.setattr(words, "_catalogue", language.QtCatalogue(language.catalogues()["de"]))


def forms_in(code):
    """For each English text, its finished translation, or the forms that it takes with a number."""
    return {
        text: [form.text or "" for form in list(translation) or [translation]]
        for text, translation in SCRIPT["translations"](SCRIPT["FOLDER"] / f"{code}.ts").items()
        if translation.get("type") != "unfinished"
    }


def fields(text):
    return {(name, spec) for _, name, spec, _ in Formatter().parse(text) if name is not None}


def menu_name(title):
    return title.replace("&", "").removesuffix("…")


@pytest.mark.parametrize("code", CODES)
def test_the_catalogue_is_current_and_complete(code, messages):
    assert set(forms_in(code)) == set(messages), ADVICE


@pytest.mark.parametrize("code", CODES)
def test_the_compiled_catalogue_says_the_same(code, messages):
    compiled = language.QtCatalogue(language.catalogues()[code])
    for text, forms in forms_in(code).items():
        numbers = range(200) if messages[text].singular else [-1]
        assert {compiled.translate(text, number) for number in numbers} == set(forms), ADVICE


@pytest.mark.parametrize("code", CODES)
def test_translations_keep_fields_mnemonics_and_ellipses(code, messages):
    for text, forms in forms_in(code).items():
        for form in forms:
            assert form.strip(), text
            assert fields(form) in (fields(text), fields(messages[text].singular or text)), form
            assert (len(mnemonics(form)), form.endswith("…")) == (len(mnemonics(text)), text.endswith("…"))
        assert fields(forms[-1]) == fields(text), text


def test_german_has_a_singular_and_a_plural_for_each_count(messages):
    counts = {len(forms) for text, forms in forms_in("de").items() if messages[text].singular}
    assert counts == {2}


def test_english_counts_need_no_catalogue():
    assert [counted(n, "{n} row", "{n} rows") for n in (0, 1, 12345)] == ["0 rows", "1 row", "12,345 rows"]


@pytest.mark.usefixtures("german")
def test_counts_numbers_and_language_names_are_german():
    rows = [counted(n, "{n} row", "{n} rows") for n in (0, 1, 12345)]
    assert rows == ["0 Zeilen", "1 Zeile", "12.345 Zeilen"]
    assert tr("Found in row {row}.", row=1200) == "In Zeile 1.200 gefunden."
    assert languages.name("fr") == "Französisch"


@pytest.mark.usefixtures("german")
def test_what_the_catalogue_lacks_stays_english():
    assert [counted(n, "{n} yak", "{n} yaks") for n in (1, 2)] == ["1 yak", "2 yaks"]


def count_rows(monitor):
    monitor.progress(counted(2000, "{n} row", "{n} rows"))


@pytest.mark.usefixtures("german")
def test_a_stage_from_another_process_is_german():
    stages = []

    class Listener(Monitor):
        def progress(self, stage, done=None):
            stages.append(stage)

    in_process(count_rows, monitor=Listener())
    assert stages[-1] == "2.000 Zeilen"


def output_of(*arguments, system):
    """Constants are translated on import, so each language needs a process of its own."""
    environment = {**os.environ, "LANGUAGE": system, "LC_ALL": "C.UTF-8"}
    return json.loads(subprocess.check_output([sys.executable, *arguments], cwd=ROOT, env=environment))


@pytest.mark.skipif(sys.platform != "linux", reason="elsewhere the environment does not set the language")
@pytest.mark.parametrize(
    ("chosen", "system", "spoken"),
    [
        ("", "de_AT", "de"),
        ("", "fr:de", "de"),
        ("", "en_GB:de", "en"),
        ("", "fr", "en"),
        ("en", "de", "en"),
        ("tlh", "de", "de"),
    ],
)
def test_the_system_is_followed_unless_a_known_language_is_chosen(chosen, system, spoken):
    program = (
        "import json; from euramis_desk import words; from euramis_desk.ui.app import Application;"
        "Application(); print(json.dumps(words.catalogue().language))"
    )
    settings.LANGUAGE.set(chosen)
    assert output_of("-c", program, system=system) == spoken


@pytest.mark.parametrize(
    ("code", "file_menu", "cancel", "keys", "samples"),
    [
        (
            "en",
            "&File",
            "Cancel",
            "Ctrl+Q",
            ["Sample alignment", "Sample fencing book", "Sample translation"],
        ),
        (
            "de",
            "&Datei",
            "Abbrechen",
            "Strg+Q",
            ["Beispiel-Alignment", "Beispiel-Fechtbuch", "Beispielübersetzung"],
        ),
    ],
    ids=["en", "de"],
)
def test_the_window_speaks_the_chosen_language(code, file_menu, cancel, keys, samples, messages):
    settings.LANGUAGE.set(code)
    seen = output_of("-m", "tests.ui.tour", system="fr")
    assert (seen["bars"][0][0], seen["samples"]) == (file_menu, samples)
    assert cancel in map(menu_name, seen["buttons"])
    assert sys.platform != "linux" or seen["quit"] == keys

    menus = [entries for _, entries in seen["menus"]]
    assert len(seen["context menus"]) == 7
    for titles in (*seen["bars"], *menus, *seen["context menus"]):
        assert not clashes(titles), titles

    paths = [
        f"{menu_name(menu)} ▸ {menu_name(entry)}" for menu, entries in seen["menus"] for entry in entries
    ]
    texts = messages if code == "en" else [form for forms in forms_in(code).values() for form in forms]
    references = [text for text in texts if "▸" in text]
    assert references
    assert not [text for text in references if not any(path in text for path in paths)]
