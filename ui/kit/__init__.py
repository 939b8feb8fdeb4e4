"""What every part of the window is built from. Nothing here knows a view."""
