"""SQLite files that hold work."""
