"""Training: count what the examples show, and calibrate on examples that the counts have not seen."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from euramis_desk.errors import DeskError
from euramis_desk.modernize.couples import couple_sentences
from euramis_desk.modernize.engine import Engine, Weights
from euramis_desk.modernize.experience import Counts, Couple, Experience, Sentence
from euramis_desk.modernize.fitting import Examples, Stiffness, fitted
from euramis_desk.modernize.knowledge import Knowledge
from euramis_desk.modernize.model import Model, profile_weights
from euramis_desk.modernize.profiles import DEFAULT_PROFILE, load_profile
from euramis_desk.modernize.proposals import Proposals
from euramis_desk.modernize.tokens import is_word
from euramis_desk.monitor import SILENT, Monitor
from euramis_desk.words import tr

_HELD_OUT = 36_000  # tokens that are enough to calibrate on
_FOLDS = 5
_BLOCK = 1500  # tokens that stay together, since words repeat within a chapter
_PASSAGE = 200


class Lessons(NamedTuple):
    """What to learn from."""

    coupled: Sequence[Sentence] = ()  # sentences whose words are paired already
    parallel: Sequence[tuple[str, str]] = ()  # old and modern sentences
    decided: Sequence[tuple[str, str]] = ()  # old and modern words that hold in all places


class Trial(NamedTuple):
    """An engine, and a text with its answers that the engine has not seen."""

    engine: Engine
    text: Sentence
    weight: float = 1.0


def train(lessons: Lessons, profile: str = DEFAULT_PROFILE, *, monitor: Monitor = SILENT) -> Model:
    knowledge = Knowledge(load_profile(profile), monitor)
    sentences = [*lessons.coupled, *couple_sentences(knowledge, lessons.parallel, monitor=monitor)]
    sentences += [[Couple(old, modern)] for old, modern in lessons.decided]
    counts = Counts.of(sentences)
    counts.decided.update((old.lower(), modern) for old, modern in lessons.decided if modern)
    if not any(is_word(old) for old, _ in counts.pairs):
        raise DeskError("there is nothing to learn from: no old word has a modern partner")
    start = profile_weights(knowledge.profile)
    trials = list(_trials(knowledge, sentences, start, monitor))
    return Model(profile, counts, calibrated(start, trials, Stiffness(), monitor))


def running_text(sentences: Sequence[Sentence]) -> list[Couple]:
    """All the couples, with an empty one after each sentence."""
    return [couple for sentence in sentences for couple in (*sentence, Couple("", ""))]


def held_out(passages: Sequence[Sentence]) -> list[Couple]:
    """A text to calibrate on. Every other passage loses its punctuation, as many manuscripts have none."""
    text = running_text(passages)
    return [
        couple
        for at, couple in enumerate(text)
        if at // _PASSAGE % 2 or not couple.old or is_word(couple.old)
    ]


def _trials(
    knowledge: Knowledge, sentences: Sequence[Sentence], start: Weights, monitor: Monitor
) -> Iterator[Trial]:
    text = running_text(sentences)
    folds = max(_FOLDS, -(-len(text) // _HELD_OUT))
    size = max(1, min(_BLOCK, len(text) // folds))
    blocks = [text[at : at + size] for at in range(0, len(text), size)]
    for fold in range(min(folds, max(1, _HELD_OUT * folds // len(text)))):
        rest = Counts.of(block for number, block in enumerate(blocks) if number % folds != fold)
        engine = Engine(knowledge, Experience(knowledge.profile, rest, False, monitor), start)
        yield Trial(engine, held_out(blocks[fold::folds]))


def calibrated(
    start: Weights, trials: Sequence[Trial], stiffness: Stiffness, monitor: Monitor = SILENT
) -> Weights:
    """Fit the ranker of single words, and then that of words in context on what the first one says."""
    examples = Examples()
    described = [_add_words(examples, trial, monitor) for trial in trials]
    words = fitted(start.words, examples, stiffness, monitor)
    chances = iter(examples.chances(words))
    examples = Examples()
    for trial, proposals in zip(trials, described, strict=True):
        trial.engine.shortlist(proposals, [next(chances) for _ in proposals])
        _add_contexts(examples, trial, monitor)
    context = fitted(start.context, examples, stiffness, monitor)
    return Weights(words, context)


def _is_example(couple: Couple) -> bool:
    return couple.cognate and bool(couple.modern) and is_word(couple.old)


def _add_words(examples: Examples, trial: Trial, monitor: Monitor) -> list[Proposals]:
    answers: defaultdict[str, Counter[str]] = defaultdict(Counter)
    for couple in filter(_is_example, trial.text):
        answers[couple.old.lower()][couple.modern.lower()] += 1
    described = []
    for words, choices in trial.engine.describe(list(answers), monitor):
        for word, choice in zip(words, choices, strict=True):
            right = answers[word.old]
            counts = [right[modern] for modern in word.found]
            # Frequent words count for more, but not so much that they drown the rare ones.
            examples.add(
                choice,
                [n * trial.weight / right.total() ** 0.6 for n in (*counts, right.total() - sum(counts))],
            )
        described += words
    return described


def _add_contexts(examples: Examples, trial: Trial, monitor: Monitor) -> None:
    described = trial.engine.in_context([couple.old for couple in trial.text])
    for number, (couple, (contenders, options)) in enumerate(zip(trial.text, described, strict=True)):
        if number % 2000 == 0:
            monitor.progress(tr("Reading contexts"), number / len(trial.text))
        if _is_example(couple):
            right = [contender.text == couple.modern.lower() for contender in contenders]
            examples.add(
                options, [trial.weight * couple.precision * is_right for is_right in (*right, not any(right))]
            )
