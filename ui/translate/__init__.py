"""The Translate view."""
