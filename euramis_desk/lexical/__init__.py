"""Word association and word alignment, shared by the engines."""
