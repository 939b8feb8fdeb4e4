"""The spelling modernizer."""
