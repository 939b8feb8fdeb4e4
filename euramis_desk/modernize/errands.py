"""Long work in the form that `processes.in_process` takes. It lies here, so that the process needs no Qt."""

from collections.abc import Sequence
from pathlib import Path

from euramis_desk.atomic import make_folder
from euramis_desk.modernize.lessons import combined, read_lessons
from euramis_desk.modernize.model import load_model
from euramis_desk.modernize.modernizer import Modernizer
from euramis_desk.modernize.training import Lessons, train
from euramis_desk.monitor import Monitor


def load(profile: str, model: Path | None, replace_words: bool, monitor: Monitor) -> Modernizer:
    return Modernizer(profile, model, replace_words=replace_words, monitor=monitor)


def profile_of(model: Path, _: Monitor) -> str:
    return load_model(model).profile


def train_into(
    model: Path, profile: str, own: Lessons, paths: Sequence[Path], word_pairs: bool, monitor: Monitor
) -> None:
    make_folder(model.parent)
    read = read_lessons(paths, profile, word_pairs=word_pairs, monitor=monitor)
    train(combined([own, read]), profile, monitor=monitor).save(model)
