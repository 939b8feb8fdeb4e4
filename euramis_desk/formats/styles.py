"""Paragraph styles under the same names, whatever the format, so that two documents' can be compared."""

_SAME = {
    **dict.fromkeys(("normal", "standard", "text body", "body text", "default paragraph style"), ""),
    **dict.fromkeys(("footnote", "endnote", "footnote text", "endnote text"), "note"),
    "list paragraph": "list",
    "table contents": "table",
}


def style_name(name: str) -> str:
    lowered = name.replace("_20_", " ").lower()  # as OpenDocument spells a space
    return _SAME.get(lowered, lowered)
