from PySide6.QtCore import Qt

from euramis_desk.ui.project.panes import ARRANGEMENTS
from tests.ui.user import User


def translating(user):
    user.open("One.|", "Two.|", view="translate")
    panes = user.window.panes
    user.wait(lambda: panes.matches_dock.height() > 1.5 * panes.terms_dock.height())
    return panes


def test_the_concordance_borrows_room_from_the_matches(user):
    panes = translating(user)
    height = panes.matches_dock.height()
    user.press("Ctrl+K")
    user.wait(lambda: panes.concordance_dock.height() > 1.5 * panes.matches_dock.height())
    user.press("Esc", "Down")
    user.wait(lambda: abs(panes.matches_dock.height() - height) < 5)
    user.wait(lambda: not panes.terms.viewport().visibleRegion().isEmpty())


def test_the_repeated_terms_take_no_width_from_the_text(user):
    panes = translating(user)
    width, height = user.view.width(), panes.matches_dock.height()
    user.press("Ctrl+Shift+L")
    user.wait(lambda: panes.repeats_dock.height() > 1.5 * panes.matches_dock.height())
    assert user.view.width() == width > 850
    user.press("Ctrl+Shift+L")
    user.wait(lambda: abs(panes.matches_dock.height() - height) < 5)
    assert panes.repeats_dock.isHidden()


def test_places_and_sizes_outlast_the_program_in_any_language(user):
    panes = translating(user)
    path = user.project.path
    user.window.addDockWidget(Qt.LeftDockWidgetArea, panes.terms_dock)
    user.window.resizeDocks([panes.matches_dock, panes.terms_dock], [333, 301], Qt.Horizontal)
    panes.concordance_dock.close()
    user.wait(lambda: panes.matches_dock.width() == 333)
    user.press("Ctrl+W")
    later = User(user.folder)
    panes = later.window.panes
    panes.terms_dock.setWindowTitle("Termini")
    later.window.open_files([path])
    later.wait(lambda: (panes.matches_dock.width(), panes.terms_dock.width()) == (333, 301))
    assert later.window.dockWidgetArea(panes.terms_dock) == Qt.LeftDockWidgetArea
    assert panes.concordance_dock.isHidden()
    later.leave()


def test_borrowed_room_is_not_remembered(user):
    panes = translating(user)
    height = panes.matches_dock.height()
    user.press("Ctrl+K")
    user.wait(lambda: panes.matches_dock.height() < height)
    user.reopen()
    user.wait(lambda: abs(panes.matches_dock.height() - height) < 5)


def test_the_other_views_remember_their_own_panes(user):
    user.open("One.|Eins.")
    panes = user.window.panes
    assert panes.concordance_dock.isHidden()
    user.press("Ctrl+K")
    user.wait(lambda: panes.concordance_dock.width() == user.window.width() // 3)
    user.reopen()
    assert (panes.concordance_dock.isVisible(), panes.matches_dock.isVisible()) == (True, False)
    user.press("Ctrl+W")
    assert panes.concordance_dock.isHidden()


def test_a_damaged_arrangement_is_passed_over(user):
    ARRANGEMENTS.set({"translate": 7})
    assert translating(user).matches_dock.isVisible()
