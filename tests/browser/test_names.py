from playwright.sync_api import expect

from reachability.examples.gallery import example
from tests.strategies import AWKWARD, renamed


def test_names_stay_text_on_every_page(user):
    names = ["<u>x</u>", *AWKWARD[:4], "![a](b)", ":red[c]"]
    market = renamed(example("left-position"), names[:3], names[3:]).asking(2, 0)
    user.open("", market)
    for title in ("Timeline", "Edit", "Candidates", "2-SAT", "Star graph", "Explore", "Play"):
        user.go(title)
        for name in names[:3] if title != "Star graph" else ():
            user.sees(name, "[data-testid=stMain]")
        user.sees(names[3])
        expect(user.page.locator("[data-testid=stMain] :is(u, img, .katex)")).to_have_count(0)
