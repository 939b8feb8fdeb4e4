"""Align translations, modernize old texts and look up a translation memory.

The names exported here are the whole public API. Everything in the submodules may change.
"""

from euramis_desk.api import Link, Match, align_sentences, find_matches, modernize_text, split_sentences
from euramis_desk.errors import DeskError

__all__ = [
    "DeskError",
    "Link",
    "Match",
    "align_sentences",
    "find_matches",
    "modernize_text",
    "split_sentences",
]
__version__ = "0.1.0"
