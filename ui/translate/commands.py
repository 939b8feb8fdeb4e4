"""The commands of the Translate view."""

from collections.abc import Callable
from functools import partial

from PySide6.QtWidgets import QLineEdit

from euramis_desk.errors import DeskError
from euramis_desk.project.edit import Edit
from euramis_desk.text.decoding import clean
from euramis_desk.translate import segments, tagging
from euramis_desk.words import tr

from ..kit.actions import Command
from ..kit.messages import tell
from ..kit.settings import Setting
from ..kit.widgets import Dialog, named
from . import output
from .analysis import show_analysis
from .assembling import OFFER_SUGGESTIONS
from .confirming import FILL_REPETITIONS
from .correcting import correct_next
from .dictionary_dialog import edit_dictionary
from .pretranslating import pretranslate
from .proofing import CHECK_SPELLING
from .view import TranslateView


def _place_tag(view: TranslateView) -> None:
    if placed := tagging.with_next_tag(view.source_text, view.target_cell.text, *view.target_span):
        view.fill(tr("placing a tag"), *placed)
    else:
        tell(view, tr("The translation has all the tags of its source."))


def _recut(edit: Callable[[TranslateView], Edit], view: TranslateView) -> None:
    """Why a segment cannot be merged or split is not worth a dialog."""
    try:
        view.model.apply(edit(view))
    except DeskError as refusal:
        tell(view, str(refusal))


def _annotate(view: TranslateView) -> None:
    dialog = Dialog(view, tr("Note on Segment {number}", number=view.place.row + 1), tr("Save"))
    note = named(tr("Note"), QLineEdit(view.target_cell.note, placeholderText=tr("A question or a reminder")))
    dialog.fill(note)
    dialog.setMinimumWidth(560)
    note.setFocus()
    if dialog.ask():
        view.model.apply(segments.annotate(view.project, view.place, view.target, clean(note.text()).strip()))


def _switch(id: str, title: str, setting: Setting[bool]) -> Command[TranslateView]:
    def toggle(view: TranslateView) -> None:
        setting.set(not setting.get())
        view.offers.look_up_again()
        view.proofing.forget()

    return Command(id, title, TranslateView, toggle, checked=lambda _: setting.get())


TAG = Command("translate.place_tag", tr("Place t&he Next Tag"), TranslateView, _place_tag, "F9", "code-tags")
TEXT = (
    Command(
        "translate.copy_source",
        tr("Copy the &Source"),
        TranslateView,
        lambda view: view.fill(tr("copying the source"), view.source_text),
        "Ctrl+0",
    ),
    TAG,
    Command(
        "translate.insert_tab", tr("Insert a Ta&b"), TranslateView, lambda view: view.insert("\t"), "Shift+F9"
    ),
)
MATCHES = tuple(
    Command(
        f"translate.take_match_{key}",
        tr("Take Match &{number}", number=key),
        TranslateView,
        partial(TranslateView.take, number=key - 1),
        f"Ctrl+{key}",
        in_menu=key <= 3,
    )
    for key in range(1, 10)
)
ASSEMBLED = Command(
    "translate.take_suggestion",
    tr("Take the Assembl&ed Suggestion"),
    TranslateView,
    TranslateView.take,
    "Ctrl+R",
)
SEGMENT = (
    Command(
        "translate.merge_segments",
        tr("&Merge with the Next Segment"),
        TranslateView,
        partial(_recut, lambda view: segments.merge(view.project, view.place)),
        "Ctrl+J",
        "arrow-collapse-vertical",
    ),
    Command(
        "translate.split_segment",
        tr("Spl&it the Source at the Cursor"),
        TranslateView,
        partial(_recut, lambda view: segments.split(view.project, view.place, view.sides)),
        "Ctrl+L",
        "arrow-split-horizontal",
    ),
    Command(
        "translate.edit_note", tr("&Note…"), TranslateView, _annotate, "Ctrl+Shift+N", "note-text-outline"
    ),
)
FILTER = Command(
    "translate.filter_segments",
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
        "translate.pretranslate",
        tr("P&re-translate…"),
        TranslateView,
        pretranslate,
        "Ctrl+Shift+P",
        "auto-fix",
    ),
    Command(
        "translate.check",
        tr("&Check"),
        TranslateView,
        lambda view: view.findings.check(),
        "F7",
        "clipboard-check-outline",
    ),
)
SPELLING = (
    Command(
        "translate.correct_spelling",
        tr("Correct the Next Miss&pelt Word"),
        TranslateView,
        correct_next,
        "Shift+F7",
        "spellcheck",
    ),
    Command("translate.edit_dictionary", tr("&Dictionary…"), TranslateView, edit_dictionary),
)
WRITE = Command(
    "translate.write_document",
    tr("&Write the Translated Document…"),
    TranslateView,
    output.write,
    "Ctrl+D",
    "file-document-outline",
    tr("Document"),
)
OUTPUT = (
    WRITE,
    Command(
        "translate.write_coloured_document",
        tr("Write a C&oloured Word File…"),
        TranslateView,
        partial(output.write, coloured=True),
    ),
    Command(
        "translate.export_expanded_memory",
        tr("Export the E&xpanded Memory…"),
        TranslateView,
        output.export_expanded_memory,
    ),
)
SWITCHES = (
    _switch("translate.fill_repetitions", tr("Fi&ll Repetitions on Confirming"), FILL_REPETITIONS),
    _switch("translate.offer_suggestions", tr("Offer Assembled Su&ggestions"), OFFER_SUGGESTIONS),
    _switch("translate.check_spelling", tr("&Underline Misspelt Words"), CHECK_SPELLING),
)

MENU = (TEXT, (*MATCHES, ASSEMBLED), SEGMENT, DOCUMENT, SPELLING, OUTPUT, SWITCHES)
TOOLS = (TAG, *DOCUMENT, WRITE)
CONTEXT = (TEXT[:2], SEGMENT)
