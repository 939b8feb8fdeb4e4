"""Writing the edition."""

from euramis_desk.modernize.export import EXPORTS, edition_of, export

from .. import files
from ..jobs import wait_for
from ..messages import tell
from ..view import View

# The one that is proposed stands first in the list.
_EXPORTS = {form.title: form for form in sorted(EXPORTS, key=lambda form: form.name != "html")}


def export_edition(view: View) -> None:
    project, kinds = view.project, {title: form.suffixes for title, form in _EXPORTS.items()}
    if chosen := files.choose_target(view, "Export the Edition", project.path.with_suffix(".html"), kinds):
        path, name = chosen[0], _EXPORTS[chosen[1]].name
        view.model.refuse_overwriting(path)
        wait_for(
            view,
            f"Writing {path.name}",
            lambda monitor: export(path, edition_of(project), format=name, monitor=monitor),
        )
        tell(view, f"Exported to {path}.")
