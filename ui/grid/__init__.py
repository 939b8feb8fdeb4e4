"""The page-down editor, which the Align and Translate views share."""
