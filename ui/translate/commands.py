"""The commands of the Translate view."""

from functools import partial

from ..actions import Command
from .view import TranslateView

TEXT = (Command("Copy the &Source", TranslateView, TranslateView.copy_source, "Ctrl+0"),)
MATCHES = tuple(
    Command(
        f"Take Match &{key}",
        TranslateView,
        partial(TranslateView.take, number=key - 1),
        f"Ctrl+{key}",
        in_menu=key <= 3,
    )
    for key in range(1, 10)
)

MENU = (TEXT, MATCHES)
TOOLS = ()
CONTEXT = (TEXT,)
