"""Short, seeded runs of the state machines. `python -m benchmarks.machines` runs them for long."""

from euramis_desk.ui.menus import LAYOUT
from tests.machines.editing import DRIVEN
from tests.machines.editor import BookMachine, EditorMachine
from tests.machines.machine import run
from tests.machines.memory import MemoryMachine

SEED = 6

NOT_EDITING = """
    align.edit_sentence_rules
    grid.select_row grid.select_screen_down grid.select_screen_up grid.select_to_first grid.select_to_last
    memory.choose_memories memory.edit_options memory.import_files memory.open_manager memory.rank_documents
    memory.save_rows memory.search_concordance memory.show_status memory.write_back
    modernize.choose_images modernize.export_edition modernize.focus_facsimile modernize.go_to_folio
    modernize.show_facsimile modernize.try_word
    project.align_view project.export project.find project.find_next project.find_previous project.first_row
    project.go_to_row project.last_row project.modernize_view project.next_to_check project.previous_screen
    project.previous_to_check project.review_when_paging project.save project.history project.hand_over
    terms.add_term terms.edit_glossary terms.propose_terms terms.show_repeats terms.show_segment_terms
    terms.undo_change
    translate.analyze translate.check translate.check_spelling translate.edit_dictionary
    translate.export_expanded_memory translate.fill_repetitions translate.offer_suggestions
    translate.write_coloured_document translate.write_document
    window.about window.align window.align_folders window.commands window.fewer_rows window.help window.keys
    window.larger window.launcher window.modernize window.more_rows window.open window.preferences
    window.quit window.rules window.smaller window.translate
"""


def test_every_command_has_a_rule_or_is_known_not_to_edit_the_table():
    ids = [command.id for menu in LAYOUT.menus.values() for group in menu for command in group]
    assert sorted(set(ids)) == sorted([*DRIVEN, *NOT_EDITING.split()])


def test_editing_in_the_three_views(qtbot):
    run(EditorMachine, SEED, examples=18, steps=30)


def test_editing_a_modernized_book(qtbot):
    run(BookMachine, SEED, examples=8, steps=25)


def test_changing_a_memory():
    run(MemoryMachine, SEED, examples=25, steps=40)
