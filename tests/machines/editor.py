"""The state machines that edit a project in the real window."""

from tests.machines.align_rules import AlignRules
from tests.machines.common_rules import CommonRules
from tests.machines.modernize_rules import ModernizeRules
from tests.machines.projects import alignments, books, translations
from tests.machines.translate_rules import TranslateRules


class EditorMachine(CommonRules, AlignRules, ModernizeRules, TranslateRules):
    """Every editing command of the three views, on every kind of project."""

    projects = alignments() | translations() | books()


class BookMachine(CommonRules, ModernizeRules):
    """The Modernize view's commands, which come up too seldom among all the others."""

    projects = books()
