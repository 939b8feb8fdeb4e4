"""Replacing across a memory. Nothing is changed that was not previewed."""

from collections.abc import Iterator
from itertools import islice

from PySide6.QtWidgets import QCheckBox, QDialogButtonBox, QLineEdit, QWidget

from euramis_desk.memory.differences import tracked
from euramis_desk.memory.management import plan_replacement
from euramis_desk.memory.records import Change
from euramis_desk.monitor import Monitor
from euramis_desk.project.search import Query
from euramis_desk.text import languages
from euramis_desk.words import counted, tr

from ..kit import markup, theme
from ..kit.jobs import wait_for
from ..kit.messages import reported
from ..kit.widgets import STRETCH, Dialog, across, choice_box, form
from .languages import list_languages
from .parts import WHOLE, Part, part_box
from .session import Session

_PREVIEWED = 100
_OPTIONS = (tr("Match &case"), tr("Whole w&ords"), tr("Regular e&xpression"))


class ReplaceDialog(Dialog):
    def __init__(self, parent: QWidget, session: Session, part: Part | None, text: str = "") -> None:
        super().__init__(parent, tr("Replace in {name}", name=session.memory.name), tr("Preview"))
        self._session, self._parts = session, [WHOLE, *filter(None, [part])]
        self._previewed: object = None  # the state of the memory that the preview shows
        self.text, self.replacement = QLineEdit(text), QLineEdit()
        self.language = list_languages(choice_box(tr("Language"), []), session.memory, tr("All languages"))
        self.where = part_box(self._parts)
        self.options = [QCheckBox(title) for title in _OPTIONS]
        self.options[-1].setToolTip(tr("In the replacement, \\1 stands for the first group."))
        self.preview = markup.Reader(tr("Preview"))
        fields = form(
            (tr("&Find"), self.text),
            (tr("Replace &with"), self.replacement),
            (tr("&Language"), self.language),
            (tr("&Units"), self.where),
        )
        fields.addRow("", across(*self.options, STRETCH))
        self.fill(fields, self.preview)
        self.resize(820, 560)
        self._ok = self.buttons.button(QDialogButtonBox.StandardButton.Ok)
        for signal in (
            *(field.textChanged for field in (self.text, self.replacement)),
            *(box.currentIndexChanged for box in (self.language, self.where)),
            *(option.toggled for option in self.options),
        ):
            signal.connect(self._forget)
        self._forget()

    def accept(self) -> None:
        match_case, whole_words, is_pattern = (option.isChecked() for option in self.options)
        query, new = Query(self.text.text(), match_case, whole_words, is_pattern), self.replacement.text()
        language, part = self.language.currentData(), self._parts[self.where.currentIndex()]

        def plan(monitor: Monitor) -> Iterator[Change]:
            for scope in part.scopes:
                yield from plan_replacement(
                    self._session.memory, query, new, scope, monitor, language=language
                )

        with reported(self):
            if self._previewed == (state := self._session.state):
                self._session.revise(f"replace {query.text} by {new}", plan)
                super().accept()
            else:
                self._show(*wait_for(self, tr("Searching"), lambda monitor: _sample(plan(monitor))))
                self._previewed = state

    def _forget(self) -> None:
        self._previewed = None
        self._ok.setText(tr("Preview"))
        self._ok.setEnabled(bool(self.text.text()))
        self.preview.say(tr("Preview shows the changes before any is made."))

    def _show(self, changes: list[Change], count: int) -> None:
        self._ok.setText(counted(count, "Replace in {n} Unit", "Replace in {n} Units"))
        self._ok.setEnabled(bool(count))
        if not count:
            self.preview.say(tr("Nothing would change."))
            return
        heading = counted(count, "{n} unit will change.", "{n} units will change.")
        if count > len(changes):
            heading += " " + tr("These are the first {number}.", number=len(changes))
        entries = "".join(entry for change in changes for entry in self._entries(change))
        self.preview.setHtml(f"<p>{markup.text(heading)}</p>{entries}")

    def _entries(self, change: Change) -> Iterator[str]:
        colours = theme.colours()
        styles = {
            "kept": "",
            "gone": f"background-color: {colours.trouble_wash}; text-decoration: line-through",
            "new": f"background-color: {colours.good_wash}; text-decoration: underline",
        }
        if not (change.before and change.after):
            return
        for code, new in change.after.variants.items():
            if (old := change.before.unit.variants[code].text) != new.text:
                runs = (
                    markup.styled(markup.text(run.text), styles[run.change]) for run in tracked(new.text, old)
                )
                loss = "" if new.text.strip() else tr("no text is left, so it will be deleted")
                facts = (tr("No. {number}", number=change.before.id), languages.name(code), loss)
                about = markup.muted(" · ".join(filter(None, facts)))
                yield f"<p>{about}<br>{self.preview.passage(''.join(runs))}</p>"


def _sample(changes: Iterator[Change]) -> tuple[list[Change], int]:
    first = list(islice(changes, _PREVIEWED))
    return first, len(first) + sum(1 for _ in changes)
