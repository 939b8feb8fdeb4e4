"""The commands of the Translate view."""

from collections.abc import Callable
from functools import partial

from PySide6.QtWidgets import QLineEdit

from euramis_desk.errors import DeskError
from euramis_desk.project.edit import Edit
from euramis_desk.text.decoding import clean
from euramis_desk.translate import segments, tagging
from euramis_desk.words import tr

from ..actions import Command
from ..messages import tell
from ..settings import Setting
from ..widgets import Dialog, named
from . import tools
from .analysis import show_analysis
from .assembling import ASSEMBLE
from .correcting import correct_next, edit_dictionary
from .proofing import CHECK_SPELLING
from .suggestion import SUGGESTION_KEYS
from .view import PROPAGATE, TranslateView


def _place_tag(view: TranslateView) -> None:
    if placed := tagging.with_next_tag(view.source_text, view.target_cell.text, *view.target_span):
        view.fill("placing a tag", *placed)
    else:
        tell(view, "The translation has all the tags of its source.")


def _recut(edit: Callable[[TranslateView], Edit], view: TranslateView) -> None:
    """Why a segment cannot be merged or split is not worth a dialog."""
    try:
        view.model.apply(edit(view))
    except DeskError as refusal:
        tell(view, str(refusal))


def _annotate(view: TranslateView) -> None:
    dialog, note = Dialog(view, f"Note on Segment {view.place.row + 1}", "OK"), named("Note", QLineEdit())
    note.setText(view.target_cell.note)
    dialog.fill(note)
    dialog.setMinimumWidth(560)
    note.setFocus()
    if dialog.ask():
        view.model.apply(segments.annotate(view.project, view.place, view.target, clean(note.text()).strip()))


def _switch(id: str, title: str, setting: Setting[bool]) -> Command[TranslateView]:
    def toggle(view: TranslateView) -> None:
        setting.set(not setting.get())
        view.look_up_again()
        view.proofing.forget()

    return Command(id, title, TranslateView, toggle, checked=lambda _: setting.get())


TAG = Command(
    "translate.place_next_tag", tr("Place the Next &Tag"), TranslateView, _place_tag, "F9", "code-tags"
)
TEXT = (
    Command(
        "translate.copy_source",
        tr("Copy the &Source"),
        TranslateView,
        lambda view: view.fill("copying the source", view.source_text),
        "Ctrl+0",
    ),
    TAG,
    Command(
        "translate.insert_tab", tr("Insert a Ta&b"), TranslateView, lambda view: view.insert("\t"), "Shift+F9"
    ),
)
MATCHES = tuple(
    Command(
        f"translate.take_{key}",
        tr("Take Match &{number}", number=key),
        TranslateView,
        partial(TranslateView.take, number=key - 1),
        f"Ctrl+{key}",
        in_menu=key <= 3,
    )
    for key in range(1, 10)
)
ASSEMBLED = Command(
    "translate.take_assembled_suggestion",
    tr("Take the Assembl&ed Suggestion"),
    TranslateView,
    TranslateView.take,
    SUGGESTION_KEYS,
)
SEGMENT = (
    Command(
        "translate.merge_next_segment",
        tr("&Merge with the Next Segment"),
        TranslateView,
        partial(_recut, lambda view: segments.merge(view.project, view.place)),
        "Ctrl+J",
        "arrow-collapse-vertical",
    ),
    Command(
        "translate.split_source_cursor",
        tr("S&plit the Source at the Cursor"),
        TranslateView,
        partial(_recut, lambda view: segments.split(view.project, view.place, view.sides)),
        "Ctrl+L",
        "arrow-split-horizontal",
    ),
    Command("translate.note", tr("&Note…"), TranslateView, _annotate, "Ctrl+Shift+N", "note-text-outline"),
)
FILTER = Command(
    "translate.filter",
    tr("&Filter"),
    TranslateView,
    lambda view: view.filter_bar.begin(),
    "Ctrl+Shift+F",
    "filter-outline",
)
DOCUMENT = (
    FILTER,
    Command("translate.analyze", tr("&Analyze…"), TranslateView, show_analysis, "Ctrl+Shift+Y", "chart-bar"),
    Command(
        "translate.pre_translate",
        tr("P&re-translate…"),
        TranslateView,
        tools.pretranslate,
        "Ctrl+Shift+P",
        "auto-fix",
    ),
    Command("translate.check", tr("&Check"), TranslateView, tools.check, "F7", "clipboard-check-outline"),
)
SPELLING = (
    Command(
        "translate.correct_next_misspelt",
        tr("Correct the Next M&isspelt Word"),
        TranslateView,
        correct_next,
        "Shift+F7",
        "spellcheck",
    ),
    Command("translate.dictionary", tr("&Dictionary…"), TranslateView, edit_dictionary),
)
WRITE = Command(
    "translate.write_translated_document",
    tr("&Write the Translated Document…"),
    TranslateView,
    tools.write,
    "Ctrl+D",
    "file-document-outline",
    tr("Document"),
)
OUTPUT = (
    WRITE,
    Command(
        "translate.write_coloured_word",
        tr("Write a C&oloured Word File…"),
        TranslateView,
        partial(tools.write, coloured=True),
    ),
    Command(
        "translate.export_expanded_memory",
        tr("Export the E&xpanded Memory…"),
        TranslateView,
        tools.export_expanded_memory,
    ),
)
SWITCHES = (
    _switch("translate.fill_repetitions_confirming", tr("Fi&ll Repetitions on Confirming"), PROPAGATE),
    _switch("translate.offer_assembled_suggestions", tr("Offer Assembled Su&ggestions"), ASSEMBLE),
    _switch("translate.underline_misspelt_words", tr("&Underline Misspelt Words"), CHECK_SPELLING),
)

MENU = (TEXT, (*MATCHES, ASSEMBLED), SEGMENT, DOCUMENT, SPELLING, OUTPUT, SWITCHES)
TOOLS = (TAG, *DOCUMENT, WRITE)
CONTEXT = (TEXT[:2], SEGMENT)
