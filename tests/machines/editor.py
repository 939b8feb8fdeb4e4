"""A state machine that edits a project in the real window, in all three views."""

from tests.machines.align_rules import AlignRules
from tests.machines.common_rules import CommonRules
from tests.machines.modernize_rules import ModernizeRules
from tests.machines.translate_rules import TranslateRules


class EditorMachine(CommonRules, AlignRules, ModernizeRules, TranslateRules):
    pass
