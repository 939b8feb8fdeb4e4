"""Align translations, modernize old texts and look up a translation memory."""

__version__ = "0.1.0"
