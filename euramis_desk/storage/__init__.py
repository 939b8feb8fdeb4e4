"""The SQLite files that hold a user's work: projects, memories and glossaries.

Start with `database`. People copy, rename and sync these files while they are open, so it keeps the
file alone whole and current, and loses nothing when something happens to it.

- The *log* is SQLite's `-wal` file, which takes each transaction without waiting for the disk.
- To *flush* is to move the log's pages into the file and sync it.
- A *stamp* is what each transaction leaves in the file to name its state. It ties a log to its own file.
- The *spare* is a private copy, from which an open file is rebuilt if another is copied over it.
"""
