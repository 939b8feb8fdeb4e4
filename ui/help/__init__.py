"""Help: the manual, the keys, and the list of commands."""
