"""The commands of the Modernize view."""

from functools import partial

from PySide6.QtWidgets import QComboBox

from euramis_desk.errors import DeskError
from euramis_desk.modernize.tokens import letters
from euramis_desk.project import row_edits
from euramis_desk.words import tr

from ..kit.actions import Command
from ..kit.messages import tell
from ..kit.widgets import Dialog, form, named
from .dictionary import DictionaryDialog
from .exporting import export_edition
from .method_form import MethodDialog
from .review import ReviewDialog
from .row_dialog import RowDialog
from .training import TrainingDialog
from .trial import TrialDialog
from .view import ModernizeView


def _take(view: ModernizeView, number: int) -> None:
    if view.spot:
        tell(view, view.corrector.take(view.spot.at, number))


def _review(view: ModernizeView) -> None:
    dialog = ReviewDialog(view, view.engine)
    if dialog.ask() and dialog.wanted:
        view.go_to_word(*dialog.wanted)


def _edit_row(view: ModernizeView) -> None:
    RowDialog(view.sheet, view.engine, view.place).ask()


def _split_row(view: ModernizeView) -> None:
    if (spot := view.spot) and spot.number and spot.old and spot.text:
        offsets = {view.book.old_column: spot.word.old_start, view.book.column: spot.word.start}
        view.model.apply(row_edits.split_row(view.project, view.place, offsets))
    else:
        tell(view, tr("Put the cursor on the word with which the new row is to begin."))


def _merge_rows(view: ModernizeView) -> None:
    view.model.apply(
        row_edits.merge_rows(view.project, view.place, range(view.place.row, view.place.row + 2))
    )


def _go_to_folio(view: ModernizeView) -> None:
    names, box = [page.name for page in view.folios.pages], named(tr("Folio"), QComboBox(editable=True))
    box.setInsertPolicy(QComboBox.InsertPolicy.NoInsert)
    box.addItems(names)
    box.setCurrentIndex(view.folios.page_of(view.place.row))
    if line := box.lineEdit():
        line.selectAll()
    dialog = Dialog(view, tr("Go to Folio"), tr("Go"))
    dialog.fill(form((tr("&Folio"), box)))
    if dialog.ask():
        if (name := box.currentText().strip()) not in names:
            raise DeskError(tr("This text has no folio {name}.", name=name))
        view.go_to_page(box.currentIndex() if names[box.currentIndex()] == name else names.index(name))


def _old_word(view: ModernizeView) -> str:
    return letters(view.spot.word.old) if view.spot else ""


def _edit_dictionary(view: ModernizeView) -> None:
    dialog = DictionaryDialog(view, view.engine, _old_word(view).lower(), view.spot.text if view.spot else "")
    if dialog.ask() and dialog.is_changed:
        view.corrector.modernize_again(corrected=dialog.corrections)


def _train(view: ModernizeView) -> None:
    dialog = TrainingDialog(view, view.engine.method.profile, view.engine, tr("Train and Use"))
    if dialog.ask():
        view.corrector.modernize_again(view.engine.method._replace(model=dialog.path))


CORRECT = Command(
    "modernize.correct_word",
    tr("Correct the &Word…"),
    ModernizeView,
    ModernizeView.offer_choices,
    "F2",
    "pencil-outline",
    tr("Correct"),
)
REVIEW = Command(
    "modernize.review_words",
    tr("&Review Doubtful Words…"),
    ModernizeView,
    _review,
    "F8",
    "format-list-checks",
    tr("Review"),
)
FACSIMILE = Command(
    "modernize.show_facsimile",
    tr("Show the &Facsimile"),
    ModernizeView,
    lambda view: view.facsimile.toggle(),
    "F7",
    "image-outline",
    checked=lambda view: not view.facsimile.isHidden(),
)
TAKE = tuple(
    Command(
        f"modernize.take_alternative_{n}",
        tr("Take Alternative {number}", number=n),
        ModernizeView,
        partial(_take, number=n - 1),
        f"Ctrl+{n}",
        in_menu=False,
    )
    for n in range(1, 10)
)
ROWS = (
    Command("modernize.edit_row", tr("&Edit the Row…"), ModernizeView, _edit_row, "F4"),
    Command(
        "modernize.split_row", tr("&Split the Row Before This Word"), ModernizeView, _split_row, "Ctrl+L"
    ),
    Command("modernize.merge_rows", tr("&Merge with the Row Below"), ModernizeView, _merge_rows, "Ctrl+J"),
)
FOLIOS = (
    Command("modernize.go_to_folio", tr("&Go to Folio…"), ModernizeView, _go_to_folio, "Ctrl+Shift+F"),
    FACSIMILE,
    Command(
        "modernize.focus_facsimile",
        tr("Switch &Between Text and Facsimile"),
        ModernizeView,
        lambda view: view.facsimile.toggle_keyboard(),
        "F6",
        enabled=lambda view: not view.facsimile.isHidden(),
    ),
    Command(
        "modernize.choose_images",
        tr("Choose the Folder of &Images…"),
        ModernizeView,
        lambda view: view.facsimile.choose_folder(),
    ),
)
RULES = (
    Command(
        "modernize.edit_dictionary",
        tr("&Dictionary…"),
        ModernizeView,
        _edit_dictionary,
        icon="book-open-outline",
    ),
    Command(
        "modernize.try_word",
        tr("Tr&y a Word…"),
        ModernizeView,
        lambda view: TrialDialog(view, view.engine, _old_word(view)).ask(),
    ),
)
METHOD = (
    Command(
        "modernize.choose_method",
        tr("&Language and Model…"),
        ModernizeView,
        lambda view: MethodDialog(view, view.engine).ask(),
    ),
    Command("modernize.train_model", tr("&Train a Model…"), ModernizeView, _train, icon="school-outline"),
    Command(
        "modernize.run_again",
        tr("Modernize &Again"),
        ModernizeView,
        lambda view: view.corrector.modernize_again(),
        "F5",
        "refresh",
    ),
)
EXPORT = Command(
    "modernize.export_edition",
    tr("E&xport the Edition…"),
    ModernizeView,
    export_edition,
    icon="export-variant",
)

MENU = ((CORRECT, *TAKE, REVIEW), ROWS, FOLIOS, RULES, METHOD, (EXPORT,))
TOOLS = (CORRECT, REVIEW, FACSIMILE)
CONTEXT = ((CORRECT, *RULES), ROWS)
