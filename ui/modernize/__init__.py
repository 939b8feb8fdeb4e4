"""The Modernize view."""
