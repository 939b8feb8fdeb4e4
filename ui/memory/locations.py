"""Where a memory is. A location is a string: a path, or the URL of a server."""

from pathlib import Path

from euramis_desk.atomic import make_folder
from euramis_desk.folders import documents_folder
from euramis_desk.memory.memory import CONFIRMED, Memory
from euramis_desk.memory.open import SUFFIX, open_memory
from euramis_desk.memory.server.address import Address, is_url
from euramis_desk.monitor import SILENT, Monitor
from euramis_desk.words import tr

from ..kit import settings

MEMORIES = {tr("Euramis Desk memories"): [SUFFIX]}


def personal_memory() -> str:
    """Its name is the same in every language, so that it is found again."""
    return str(documents_folder() / f"My memory{SUFFIX}")


def usual_memories() -> list[str]:
    """Those that a new project begins with. Reference documents belong to one job."""
    lasting = [location for location in settings.MEMORIES.get() if not is_folder(location)]
    return lasting or [personal_memory()]


def is_stored(location: str) -> bool:
    """Whether it is a real memory, and not a file or folder that is only searched."""
    return is_url(location) or location.lower().endswith(SUFFIX)


def is_folder(location: str) -> bool:
    return not is_stored(location) and Path(location).is_dir()


def name_of(location: str) -> str:
    """What the user calls it. A URL's password is no part of that."""
    if is_url(location):
        return Address.parse(location).title
    return Path(location).stem if is_stored(location) else Path(location).name


def origin_title(name: str) -> str:
    return tr("Confirmed translations") if name == CONFIRMED else name


def open_stored(location: str, *, create: bool = False, monitor: Monitor = SILENT) -> Memory:
    """The personal memory comes into being when it is first needed."""
    create = create or location == personal_memory()
    if create and not is_url(location):
        make_folder(Path(location).parent)
    return open_memory(location, create=create, interactive=not is_url(location), monitor=monitor)
