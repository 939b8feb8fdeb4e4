"""Readers and writers, one module a format. `catalog` lists them, and there are three ways in.

- `registry` reads and writes bitexts, as `units` or as a `table`. XML goes through `xmlrecords`, and tables
  through `grid`.
- `documents` reads texts in one language. A format's paragraphs are `runs`, which become tagged text.
- `write_back` puts a translation into its original: `placing` finds each segment, `dressing` formats its
  translation, and `rewriting` changes the tree.
"""
