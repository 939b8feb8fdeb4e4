"""Where each command stands in the menus, on the toolbar and in the context menu."""

from euramis_desk.words import tr

from . import window_commands as window
from .align import commands as align
from .grid import commands as grid
from .kit.actions import Layout
from .memory import commands as memory
from .modernize import commands as modernize
from .project import commands as project
from .terms import commands as terms
from .translate import commands as translate

LAYOUT = Layout(
    menus={
        tr("&File"): (window.BEGIN, project.FILE, window.LEAVE),
        tr("&Edit"): (project.HISTORY, grid.CLIPBOARD, grid.SELECTION, project.SEARCH, project.STATUS),
        tr("&View"): (project.SWITCHES, window.SIZES, window.PREFERENCES),
        tr("&Go"): (project.PAGES, project.PLACES),
        tr("&Alignment"): align.MENU,
        tr("&Spelling"): modernize.MENU,
        tr("&Translation"): translate.MENU,
        tr("Te&rms"): terms.MENU,
        tr("&Memory"): memory.MENU,
        tr("&Help"): (window.HELP, window.ABOUT),
    },
    tools=(
        project.SWITCHES,
        (*project.HISTORY, project.FIND),
        (*align.TOOLS, *modernize.TOOLS, *translate.TOOLS),
        (project.ATTENTION, project.CONFIRM),
        (*memory.TOOLS, project.EXPORT),
    ),
    context=(
        grid.CLIPBOARD,
        *align.CONTEXT,
        *modernize.CONTEXT,
        *translate.CONTEXT,
        project.STATUS,
        *terms.CONTEXT,
        *memory.CONTEXT,
    ),
)
