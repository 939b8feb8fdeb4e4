"""Replacing across a memory. Nothing is changed that was not previewed."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import islice

from PySide6.QtWidgets import QCheckBox, QDialogButtonBox, QFormLayout, QLineEdit, QWidget

from euramis_desk.memory.differences import tracked
from euramis_desk.memory.management import ALL, Scope, plan_replacement
from euramis_desk.memory.records import Change
from euramis_desk.monitor import Monitor
from euramis_desk.project.search import Query
from euramis_desk.text import languages

from .. import markup, theme
from ..jobs import wait_for
from ..messages import reported
from ..widgets import STRETCH, Dialog, across, choice_box, counted
from .languages import list_languages
from .session import WHOLE, Part, Session

_PREVIEWED = 200


class ReplaceDialog(Dialog):
    def __init__(self, parent: QWidget, session: Session, part: Part | None, text: str = "") -> None:
        super().__init__(parent, f"Replace in {session.memory.name}", "Preview")
        self._session, self._parts = session, [WHOLE, *filter(None, [part])]
        self._previewed: object = None  # the state of the memory that the preview shows
        self.text, self.replacement = QLineEdit(text), QLineEdit()
        self.language = list_languages(choice_box("Language", []), session.memory, "All languages")
        self.where = choice_box("Units", enumerate(one.title for one in self._parts))
        self.where.setMinimumWidth(200)
        self.options = [QCheckBox(title) for title in ("Match &case", "Whole w&ords", "Regular e&xpression")]
        self.options[-1].setToolTip(r"In the replacement, \1 stands for the first group.")
        self.preview = markup.Reader("Preview")
        form = QFormLayout()
        form.addRow("&Find", self.text)
        form.addRow("Replace &with", self.replacement)
        form.addRow("In", across(self.language, self.where))
        form.addRow("", across(*self.options, STRETCH))
        self.fill(form, self.preview)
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
            # The language in which units were found need not be the one in which to replace.
            for scope in part.scopes:
                wide = replace(ALL, language=language, document=scope.document, origin=scope.origin)
                changes = plan_replacement(self._session.memory, query, new, wide, monitor)
                yield from (change for change in changes if _is_in(scope, change))

        with reported(self):
            if self._previewed == (state := self._session.state):
                self._session.revise(f"replace “{query.text}” with “{new}”", plan)
                super().accept()
            else:
                self._show(*wait_for(self, "Searching", lambda monitor: _sample(plan(monitor))))
                self._previewed = state

    def _forget(self) -> None:
        self._previewed = None
        self._ok.setText("Preview")
        self._ok.setEnabled(bool(self.text.text()))
        self.preview.say("Preview shows the changes before any is made.")

    def _show(self, changes: list[Change], count: int) -> None:
        self._ok.setText(f"Replace in {counted(count, 'Unit')}")
        self._ok.setEnabled(bool(count))
        if not count:
            self.preview.say("Nothing would change.")
            return
        rest = f" These are the first {len(changes):,}." if count > len(changes) else ""
        entries = "".join(entry for change in changes for entry in self._entries(change))
        self.preview.setHtml(f"<p>{counted(count, 'unit')} will change.{rest}</p>{entries}")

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
                loss = "" if new.text.strip() else " · no text is left, so it will be deleted"
                about = markup.muted(f"No. {change.before.id:,} · {languages.name(code)}{loss}")
                yield f"<p>{about}<br>{self.preview.passage(''.join(runs))}</p>"


def _is_in(scope: Scope, change: Change) -> bool:
    return change.before is not None and scope.holds(change.before.unit)


def _sample(changes: Iterator[Change]) -> tuple[list[Change], int]:
    first = list(islice(changes, _PREVIEWED))
    return first, len(first) + sum(1 for _ in changes)
