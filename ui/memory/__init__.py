"""A project's memories: which they are, how they are searched, and the panes that show what is found."""
