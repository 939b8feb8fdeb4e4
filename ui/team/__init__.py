"""Shared memories in the window."""
