"""The Align view."""
