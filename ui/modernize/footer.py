"""The line below the sheet: where a proposal came from, and what the colours mean."""

from PySide6.QtWidgets import QSizePolicy, QWidget

from ..widgets import across, label
from .looks import Legend, percent
from .sheet import Spot

_HINT = "Click a word, or press Enter, to correct it."
_STALE = "The transcription has changed. Spelling ▸ Modernize Again brings this row up to date."


class Footer(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.about, self.legend = label(), Legend()
        self.about.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        layout = across(self.about, self.legend)
        layout.setContentsMargins(8, 0, 8, 2)
        self.setLayout(layout)

    def describe(self, spot: Spot | None) -> None:
        if spot and spot.old:
            old = " ".join(spot.word.old.split())
            self.about.setText(
                f"{old} → {spot.text}  ·  {percent(spot.word.precision)}  ·  {spot.word.origin}"
            )
        else:
            self.about.setText(_STALE if spot else _HINT)
