"""The line below the sheet: where a proposal came from, and what the colours mean."""

from PySide6.QtWidgets import QSizePolicy, QWidget

from euramis_desk.modernize.bands import percent
from euramis_desk.modernize.candidates import explained
from euramis_desk.text.tags import plain
from euramis_desk.words import tr

from ..kit.messages import keys_of
from ..kit.widgets import across, label
from .looks import Legend
from .typesetting import Spot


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
            old = " ".join(plain(spot.word.old).split())
            self.about.setText(
                f"{old} → {spot.text}  ·  {percent(spot.word.precision)}  ·  {explained(spot.word.origin)}"
            )
        elif spot:
            keys = keys_of(self, "modernize.run_again")
            self.about.setText(
                tr("The transcription has changed. {keys} brings this row up to date.", keys=keys)
            )
        else:
            self.about.setText(tr("Click a word, or press Enter, to correct it."))
