"""Trying a word against the rules, step by step."""

from collections.abc import Sequence

from PySide6.QtCore import QUrl
from PySide6.QtGui import QDesktopServices, QKeyEvent
from PySide6.QtWidgets import QDialogButtonBox, QTreeWidgetItem, QWidget

from euramis_desk.errors import DeskError
from euramis_desk.folders import user_rules_folder
from euramis_desk.modernize.modernizer import Candidate, Modernizer
from euramis_desk.modernize.profiles import FOLDER, RULE_FILE
from euramis_desk.modernize.rules import Side
from euramis_desk.modernize.steps import Stage, steps
from euramis_desk.monitor import Monitor

from .. import files, theme
from ..jobs import wait_for
from ..messages import reported
from ..widgets import Dialog, across, button, choice_box, counted, flat_tree, label
from .alternatives import Alternatives, is_enter
from .choices import SpellingField
from .engine import Engine

Outcome = tuple[Sequence[Stage], Sequence[Candidate], str]  # the last is the trouble, if there was any

_SIDES = ((Side.OLD.value, "As an old word"), (Side.MODERN.value, "As a modern word"))
_MOST_SHOWN = 12


class TrialDialog(Dialog):
    def __init__(self, parent: QWidget, engine: Engine, word: str) -> None:
        super().__init__(parent, "Try a Word")
        self._engine = engine
        self._rule_file = user_rules_folder() / FOLDER / engine.method.profile / RULE_FILE
        self.word, self.side = SpellingField("Word to try"), choice_box("Side", _SIDES)
        self.steps, self.ranking = flat_tree("Steps", ["Rule", "Gives"]), Alternatives()
        self.trouble = label(wrap=True)
        self._lay_out()
        self.word.textChanged.connect(self._try)
        self.side.currentIndexChanged.connect(self._try)
        self.word.propose(word)

    def _lay_out(self) -> None:
        self.word.setPlaceholderText("Type a word")
        self.ranking.setFixedHeight(6 * self.word.fontMetrics().height())
        self.trouble.setStyleSheet(f"background: {theme.colours().trouble_wash}; padding: 8px")
        for title, action in (("Show &My Rules", self._show_folder), ("&Read the Rules Again", self._reload)):
            self.buttons.addButton(button(title, action), QDialogButtonBox.ButtonRole.ActionRole)
        hint = label(f"Rules of your own go in {self._rule_file}", muted=True, wrap=True)
        ranking = label("Proposals from all sources, for the word without its neighbours")
        self.fill(across(self.word, self.side), self.trouble, self.steps, ranking, self.ranking, hint)
        self.trouble.hide()
        self.resize(860, 660)
        self.word.setFocus()

    def _try(self, *_: object, reload: bool = False) -> None:
        word, side = self.word.spelling, Side(self.side.currentData())

        def follow(modernizer: Modernizer, _: Monitor) -> Outcome:
            proposals = modernizer.alternatives(word) if word and side is Side.OLD else ()
            return steps(modernizer, word, side) if word else (), proposals, ""

        job = self._engine.job(follow, reload=reload)

        def work(monitor: Monitor) -> Outcome:
            try:
                return job(monitor)
            except DeskError as error:  # everyday trouble for someone who is writing rules
                return (), (), str(error)

        if reload:
            self._show(*wait_for(self, "Reading the rules", work))
        else:
            self._engine.ask(self, work, lambda found: self._show(*found))

    def _show(self, stages: Sequence[Stage], proposals: Sequence[Candidate], trouble: str) -> None:
        self.trouble.setText(trouble)
        self.trouble.setVisible(bool(trouble))
        self.ranking.offer(proposals)
        self.steps.clear()
        for stage in stages:
            self._add_stage(stage)
        self.steps.expandAll()

    def _add_stage(self, stage: Stage) -> None:
        found = [f"{word} ({counted(rewrites, 'rewrite')})" for word, rewrites in stage.matches]
        title = stage.title[:1].upper() + stage.title[1:]
        heading = QTreeWidgetItem(self.steps, [f"{title} ({stage.precision:.0%})"])
        heading.setFont(0, theme.scaled(self.font(), 1, bold=True))
        lines = [
            (step.rule, ("also " if step.populates else "") + _listed(step.forms)) for step in stage.steps
        ]
        for rule, forms in (*lines, *([("Modern words found", _listed(found))] if found else ())):
            QTreeWidgetItem(heading, [rule, forms]).setFont(1, theme.text_font())

    def _reload(self) -> None:
        with reported(self):
            self._try(reload=True)

    def _show_folder(self) -> None:
        with reported(self):
            files.make_folder_for(self._rule_file)
            QDesktopServices.openUrl(QUrl.fromLocalFile(self._rule_file.parent))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if not is_enter(event):  # it would close the dialog
            super().keyPressEvent(event)


def _listed(texts: Sequence[str]) -> str:
    more = f" and {len(texts) - _MOST_SHOWN:,} more" if len(texts) > _MOST_SHOWN else ""
    return ", ".join(texts[:_MOST_SHOWN]) + more
