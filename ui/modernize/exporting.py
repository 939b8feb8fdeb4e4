"""Writing the edition."""

from euramis_desk.modernize.export import EXPORTS, edition_of, export
from euramis_desk.words import tr

from ..project.exporting import export_project
from ..project.view import View

# The one that is proposed stands first in the list.
_EXPORTS = sorted(EXPORTS, key=lambda form: form.name != "html")


def export_edition(view: View) -> None:
    export_project(
        view,
        tr("Export the Edition"),
        _EXPORTS,
        lambda path, name, monitor: export(path, edition_of(view.project), format=name, monitor=monitor),
    )
