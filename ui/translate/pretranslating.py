"""Filling the document's empty segments from the memories."""

from dataclasses import replace

from PySide6.QtWidgets import QSpinBox

from euramis_desk.monitor import Monitor
from euramis_desk.project.edit import Edit, row_splices
from euramis_desk.translate.pretranslation import account, pretranslated
from euramis_desk.words import tr

from ..kit.jobs import wait_for
from ..kit.messages import tell
from ..kit.settings import Number
from ..kit.widgets import Dialog, check_box, form, label
from .view import TranslateView

LEAST_SCORE = Number("translate/pretranslate_from", 75, least=50, most=100)


class PretranslateDialog(Dialog):
    def __init__(self, view: TranslateView) -> None:
        super().__init__(view, tr("Pre-translate"), tr("Pre-translate"))
        self.least = QSpinBox(suffix="%", minimum=LEAST_SCORE.least, maximum=LEAST_SCORE.most)
        self.least.setValue(LEAST_SCORE.get())
        self.assemble = check_box(tr("Fill the others with &assembled suggestions"), False)
        about = label(tr("Only empty segments are filled, and none is confirmed."), muted=True)
        self.fill(about, form((tr("Lowest &match to take"), self.least)), self.assemble)


def pretranslate(view: TranslateView) -> None:
    dialog, project, sides = PretranslateDialog(view), view.project, view.sides
    if not dialog.ask():
        return
    LEAST_SCORE.set(dialog.least.value())
    profile = replace(view.shelf.profile, threshold=dialog.least.value(), limit=1)
    lookup = view.shelf.lookup_job(view.target, profile)
    assembler = view.offers.assembling.job(view.target) if dialog.assemble.isChecked() else None

    def work(monitor: Monitor) -> tuple[Edit, str]:
        suggest = assembler(monitor).suggest if assembler else None
        rows, counts = pretranslated(project.header, project.rows(), sides, lookup(monitor), suggest, monitor)
        splices = row_splices(project.width, 0, len(project), rows) if counts else []
        if len(rows) == len(project):  # no match has joined two segments, so the source stays as it is
            splices = [splice for splice in splices if splice.column == sides.target]
        edit = Edit(tr("pre-translating"), splices, rewrites=[sides.target], is_bulk=True)
        return edit, account(counts, rows, sides)

    edit, news = wait_for(view, tr("Pre-translating"), work)
    view.model.apply(edit)
    tell(view, news)
