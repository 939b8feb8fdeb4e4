"""A copy of a project for someone else."""

from pathlib import Path

from euramis_desk.errors import StorageError
from euramis_desk.project.project import Project


def hand_over(project: Project, path: Path) -> None:
    """Write the table and its document alone: no history, and nothing about this computer's files."""
    if path.exists() and path.stat().st_size:
        raise StorageError(path, "exists already; a copy without history needs a new name")
    project.save_copy(path, {name: value for name, value in project.view.items() if name == "view"})
