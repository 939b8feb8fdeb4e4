"""Editable data: everything that is specific to one language."""
