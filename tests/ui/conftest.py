import pytest

from tests.ui.user import User


@pytest.fixture
def user(qtbot, tmp_path):
    user = User(tmp_path)
    yield user
    user.leave()
