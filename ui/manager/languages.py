"""Choosing among the languages that a memory has."""

from itertools import islice

from PySide6.QtWidgets import QComboBox

from euramis_desk.memory.memory import Memory
from euramis_desk.text.languages import base, name


def usual_pair(memory: Memory) -> tuple[str, str]:
    """The commonest two, with the first unit's source first. Empty where the memory has none."""
    codes = list(memory.languages()) or [""]
    others = [code for code in codes if base(code) != base(codes[0])] or codes[1:] or [""]
    is_reversed = any(unit.source_language == others[0] for unit in islice(memory.units(), 1))
    return (others[0], codes[0]) if is_reversed else (codes[0], others[0])


def list_languages(box: QComboBox, memory: Memory, everything: str = "", current: str = "") -> QComboBox:
    """`everything` is the title of a first choice, whose value is empty."""
    box.clear()
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
    if everything:
        box.addItem(everything, "")
    for code in sorted(memory.languages(), key=name):
        box.addItem(name(code), code)
    box.setCurrentIndex(max(box.findData(current), 0))
    return box
