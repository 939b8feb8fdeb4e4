"""What happens to a file while it is being worked on, and what must hold afterwards."""

import os
import random
import shutil
import tempfile
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from benchmarks.kills.jobs import JOBS, THEIRS, Job, Lost, expect, expect_sound
from benchmarks.kills.victim import Victim
from euramis_desk.errors import DeskError
from euramis_desk.folders import CACHE_VARIABLE, HOME_VARIABLE


@dataclass
class Scene:
    job: Job
    path: Path
    theirs: Path  # another version of the file, in another folder
    victim: Victim
    chance: random.Random

    def finish(self) -> list[str]:
        """Let the work go on for a while or not at all, and quit."""
        self.victim.work_on(self.chance.choice((0, self.chance.uniform(0, 1.2))))
        self.victim.pause()
        return self.victim.quit()

    def files(self) -> list[Path]:
        return sorted(self.path.parent.glob(f"*{self.path.suffix}"))


def kill(scene: Scene) -> None:
    scene.victim.kill()
    scene.job.check([scene.path], scene.victim.steps, or_next=True)


def copy(scene: Scene) -> None:
    """Two seconds after the last step, the file alone is copied."""
    scene.victim.pause()
    time.sleep(2)
    copied = shutil.copyfile(scene.path, scene.path.with_stem("copy"))
    scene.job.check([copied], scene.victim.steps)
    scene.victim.quit()


def rename(scene: Scene) -> None:
    """The file gets another name, or goes to another folder, or its folder is renamed."""
    folder, way = scene.path.parent, scene.chance.randrange(3)
    if way == 0:
        new = scene.path.rename(scene.path.with_stem("renamed"))
    elif way == 1:
        new = scene.path.rename(scene.theirs.with_stem("moved"))
    else:
        new = folder.rename(folder.with_name("renamed")) / scene.path.name
    expect(scene.finish(), "the user was not told")
    expect(not list(folder.glob("*")) or way == 0, "something stayed behind")
    scene.job.check([new], scene.victim.steps)


def rename_and_kill(scene: Scene) -> None:
    new = scene.path.rename(scene.path.with_stem("renamed"))
    scene.victim.work_on(scene.chance.choice((0, scene.chance.uniform(0, 0.1))))
    scene.victim.kill()
    scene.job.check([new], scene.victim.steps, or_next=True)


def move_to_another_disk(scene: Scene) -> None:
    """That is a copy and a deletion."""
    scene.victim.pause()
    moved = shutil.copyfile(scene.path, scene.theirs.with_stem("moved"))
    scene.path.unlink()
    scene.victim.quit()
    scene.job.check(scene.files() or [moved], scene.victim.steps)


def _both_survive(scene: Scene) -> None:
    expect(scene.finish(), "the user was not told")
    scene.job.check(scene.files(), scene.victim.steps)
    if scene.path.suffix == ".edesk":
        scene.job.check([scene.path], [THEIRS])
    else:
        expect(set(scene.job.sources(scene.theirs)) <= set(scene.job.sources(scene.path)), "theirs is lost")


def replace(scene: Scene) -> None:
    """As a sync program does it: another version takes the file's name."""
    shutil.copyfile(scene.theirs, scene.path.with_name("incoming")).replace(scene.path)
    _both_survive(scene)


def overwrite(scene: Scene) -> None:
    """As `cp` does it: another version is written into the file."""
    shutil.copyfile(scene.theirs, scene.path)
    _both_survive(scene)


def kill_and_put_back(scene: Scene) -> None:
    """A sound version is copied over the file that a crash has left, beside its log."""
    scene.victim.kill()
    shutil.copyfile(scene.theirs, scene.path)
    scene.job.check([scene.path], [THEIRS])


ACCIDENTS: tuple[Callable[[Scene], None], ...] = (
    kill,
    copy,
    rename,
    rename_and_kill,
    move_to_another_disk,
    replace,
    overwrite,
    kill_and_put_back,
)


def trial(accident: Callable[[Scene], None], number: int) -> str:
    """Return what was lost, if anything."""
    job, chance = JOBS[(number + ACCIDENTS.index(accident)) % len(JOBS)], random.Random(number)
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as name:
        os.environ[HOME_VARIABLE] = os.environ[CACHE_VARIABLE] = name
        path, theirs = Path(name, "ours", job.name), Path(name, "theirs", job.name)
        path.parent.mkdir()
        job.create(path)
        shutil.copytree(path.parent, theirs.parent)
        with job.open(theirs) as opened:
            job.step(opened, THEIRS)
        victim = Victim(job, path)
        try:
            victim.work_on(chance.uniform(0.2, 1.4))
            accident(Scene(job, path, theirs, victim, chance))
            for file in Path(name).glob(f"*/*{path.suffix}"):
                if file.stem != "moved":  # copied in the midst of work, it need not be whole
                    expect_sound(file)
        except (Lost, DeskError, EOFError, ConnectionError) as loss:
            return f"{accident.__name__} {number + 1}, {type(job).__name__}: {loss!r}"
        finally:
            victim.kill()
    return ""
