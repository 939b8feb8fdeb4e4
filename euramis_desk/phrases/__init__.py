"""Parts of sentences: repeated terms, compounds, the glossary and assembled suggestions."""
