"""Trying a word against the rules, step by step."""

from collections.abc import Sequence
from html import escape

from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QDialogButtonBox, QWidget

from euramis_desk.errors import DeskError
from euramis_desk.folders import user_rules_folder
from euramis_desk.modernize.candidates import Candidate
from euramis_desk.modernize.modernizer import Modernizer
from euramis_desk.modernize.profiles import FOLDER, RULE_FILE
from euramis_desk.modernize.rules import Side
from euramis_desk.modernize.steps import Stage, steps
from euramis_desk.monitor import Monitor
from euramis_desk.words import counted, tr

from ..kit import files, markup, theme
from ..kit.jobs import wait_for
from ..kit.keyboard import is_enter
from ..kit.messages import reported
from ..kit.widgets import Dialog, across, button, choice_box, label
from .alternatives import Alternatives
from .engine import Engine
from .pieces import SpellingField

Outcome = tuple[Sequence[Stage], Sequence[Candidate], str]  # the last is the trouble, if there was any

_SIDES = ((Side.OLD.value, tr("As an old word")), (Side.MODERN.value, tr("As a modern word")))
_MOST_SHOWN = 12


class TrialDialog(Dialog):
    def __init__(self, parent: QWidget, engine: Engine, word: str) -> None:
        super().__init__(parent, tr("Try a Word"))
        self._engine = engine
        self._rule_file = user_rules_folder() / FOLDER / engine.method.profile / RULE_FILE
        self.word, self.side = SpellingField(tr("Word to try")), choice_box(tr("Side"), _SIDES)
        self.steps, self.ranking = markup.Reader(tr("Steps")), Alternatives()
        self.trouble = label(wrap=True)
        self._lay_out()
        self.word.textChanged.connect(self._try)
        self.side.currentIndexChanged.connect(self._try)
        self._show((), (), "")
        self.word.propose(word)

    def _lay_out(self) -> None:
        self.word.setPlaceholderText(tr("Type a word"))
        self.steps.setFrameShape(self.ranking.frameShape())
        self.ranking.show_lines(5)
        self.trouble.setStyleSheet(f"background: {theme.colours().trouble_wash}; padding: 8px")
        for title, action in (
            (tr("Show &My Rules"), self._show_folder),
            (tr("&Read the Rules Again"), self._reload),
        ):
            self.buttons.addButton(button(title, action), QDialogButtonBox.ButtonRole.ActionRole)
        hint = label(tr("Rules of your own go in {path}", path=self._rule_file), muted=True, wrap=True)
        ranking = label(tr("Proposals from all sources, for the word without its neighbours"))
        self.fill(across(self.word, self.side), self.trouble, self.steps, ranking, self.ranking, hint)
        self.resize(860, 640)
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
            self._show(*wait_for(self, tr("Reading the rules"), work))
        else:
            self._engine.ask(self, work, lambda found: self._show(*found))

    def _show(self, stages: Sequence[Stage], proposals: Sequence[Candidate], trouble: str) -> None:
        self.trouble.setText(trouble)
        self.trouble.setVisible(bool(trouble))
        self.ranking.offer(proposals)
        if stages:
            self.steps.setHtml(f'<table width="100%" cellpadding="2">{"".join(map(_stage, stages))}</table>')
        else:
            self.steps.say(tr("Type a word to see what each rule makes of it."))

    def _reload(self) -> None:
        with reported(self):
            self._try(reload=True)

    def _show_folder(self) -> None:
        with reported(self):
            files.show_folder(self._rule_file.parent)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if not is_enter(event):  # it would close the dialog
            super().keyPressEvent(event)


def _stage(stage: Stage) -> str:
    """Table rows: each step's forms beside its rule, and then the modern words that they lead to."""
    passage = markup.Reader.passage
    title = f"<b>{escape(stage.title)}</b> {stage.precision:.0%}"
    rows = [f'<td colspan="2" bgcolor="{theme.colours().window}">{title}</td>']
    for rule, populates, forms in stage.steps:
        gives = passage(escape(f"{'+' if populates else '→'} {_listed(forms)}"))
        rows.append(f'<td width="45%">{gives}</td><td valign="middle">{escape(rule)}</td>')
    if found := [
        counted(n, "{word} ({n} rewrite)", "{word} ({n} rewrites)", word=word) for word, n in stage.matches
    ]:
        listed = escape(tr("In the word list: {words}")).format(words=passage(escape(_listed(found))))
        rows.append(f'<td colspan="2">{listed}</td>')
    return "".join(f"<tr>{row}</tr>" for row in rows)


def _listed(texts: Sequence[str]) -> str:
    shown, more = ", ".join(texts[:_MOST_SHOWN]), len(texts) - _MOST_SHOWN
    return counted(more, "{words} and {n} more", "{words} and {n} more", words=shown) if more > 0 else shown
