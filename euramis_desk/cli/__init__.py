"""The `euramis` command: thin commands over the library."""
