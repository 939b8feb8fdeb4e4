"""The commands of the Terms menu."""

from euramis_desk.words import tr

from ..kit.actions import Command
from ..kit.messages import tell
from ..project.panes import Panes
from ..project.view import View
from ..translate.view import TranslateView
from .glossary_dialog import GlossaryDialog
from .proposals_dialog import review_proposals
from .segment_terms import add_term, insert_translation


def _target(view: View) -> int:
    """The column of the translation; 0 if there is none."""
    return view.shelf.target_column(view.place.column) or 0


def _undo(view: View) -> None:
    if view.shelf.terminology.history:
        view.shelf.terminology.undo()
        tell(view, tr("The latest change to the glossary is undone."))
    else:
        tell(view, tr("The glossary has not been changed since the project was opened."))


ADD = Command(
    "terms.add_term",
    tr("&Add to the Glossary…"),
    View,
    add_term,
    "Ctrl+T",
    "book-plus-outline",
    enabled=_target,
)
USE = (
    Command(
        "terms.insert_translation",
        tr("&Insert a Term's Translation"),
        TranslateView,
        insert_translation,
        "Ctrl+I",
    ),
    ADD,
    Command("terms.undo_change", tr("&Undo the Glossary's Latest Change"), View, _undo),
)
PANES = (
    Command(
        "terms.show_repeats",
        tr("&Repeated Terms"),
        Panes,
        Panes.show_repeats,
        "Ctrl+Shift+L",
        "file-tree-outline",
    ),
    Command(
        "terms.show_segment_terms",
        tr("Terms of This &Segment"),
        Panes,
        Panes.show_terms,
        enabled=lambda panes: panes.is_translating,
    ),
)
GLOSSARY = (
    Command(
        "terms.edit_glossary",
        tr("&Glossary…"),
        View,
        lambda view: GlossaryDialog(view, _target(view)).ask(),
        "Ctrl+Shift+G",
        "book-open-variant",
        enabled=_target,
    ),
    Command(
        "terms.propose_terms",
        tr("&Propose Terms from the Memories…"),
        View,
        lambda view: tell(view, review_proposals(view, _target(view))),
        enabled=_target,
    ),
)

MENU = (USE, PANES, GLOSSARY)
CONTEXT = ((ADD,),)
