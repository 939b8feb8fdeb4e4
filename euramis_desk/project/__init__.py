"""The table of a project, its reversible edits and its file."""
