"""The terms pane and the glossary."""
