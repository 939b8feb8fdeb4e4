"""An open project in the window: what its views share, and what stands around them."""
