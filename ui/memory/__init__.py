"""The memory panes."""
