"""Arguments that name a file or a shared memory."""

from pathlib import Path

from euramis_desk.memory.server.address import Address, is_url


def location(text: str) -> str | Path:
    """A server's URL would not survive as a path."""
    return text if is_url(text) else Path(text)


def name_of(location: str | Path) -> str:
    return location.name if isinstance(location, Path) else Address.parse(location).name
