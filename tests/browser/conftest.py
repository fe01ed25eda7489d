import pytest
from playwright.sync_api import sync_playwright

from tests.browser.server import BROWSERS, FLAGS, Server
from tests.browser.user import User
from tests.conftest import program


@pytest.fixture(scope="session")
def browser():
    path = program(*BROWSERS)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=FLAGS)


@pytest.fixture(scope="session")
def server(browser):
    with Server() as running:
        yield running


@pytest.fixture
def visit(browser):
    """Makes users with browsers of their own. Script errors and outside requests fail the test."""
    users = []

    def make(server, **options):
        users.append(User(browser, server.url, **options))
        return users[-1]

    yield make
    for each in users:
        each.context.close()
    assert [fault for each in users for fault in each.faults] == []


@pytest.fixture
def user(visit, server):
    return visit(server)
