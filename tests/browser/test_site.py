"""The static site, opened from disk and from a sub-path of a plain file server."""

import threading
from dataclasses import replace
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from types import SimpleNamespace

import pytest
from playwright.sync_api import expect

from reachability.cli import main
from reachability.examples.gallery import example
from reachability.exports.site import markets
from reachability.formats.own.market_file import write_market
from tests.strategies import awkward

TITLE = "</script><b>$title"
# Back changes the address before it says so. A step's delayed write must not undo that change.
STEP_AND_GO_BACK_SLOWLY = """async () => {
    document.body.dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowRight", bubbles: true }));
    history.replaceState(null, "", "#page=theory");
    await new Promise(later => setTimeout(later, 400));
    dispatchEvent(new HashChangeEvent("hashchange"));
}"""


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    """With one market of the lecturer's, and only the own questions of two examples."""
    top = tmp_path_factory.mktemp("host")
    own = replace(awkward(example("left-position")), title=TITLE)
    (file := top / "mine.json").write_text(write_market(own), encoding="utf-8")
    few = [markets.Entry(name, example(name), False) for name in ("example-2", "trade-up")]
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(markets, "examples", lambda: few)
        patch.setattr(markets, "only_in_theory", list)
        assert main(["site", str(top / "a course" / "lab"), str(file)]) == 0
    return SimpleNamespace(top=top, own=own)


def click(user, name, role="button"):
    user.page.get_by_role(role, name=name).first.click()
    return user


def test_from_disk(visit, site):
    user = visit(SimpleNamespace(url="file:"))
    page = user.page
    page.goto((site.top / "a course/lab/index.html").as_uri())
    user.sees(TITLE, ".sl-title").sees("Editing needs the app").sees(TITLE, ".sl-shelf")
    page.get_by_label("Agent", exact=True).select_option(index=0)
    page.get_by_label("Object", exact=True).select_option(index=0)
    user.sees(f"{site.own.agents[0]} holds {site.own.objects[0]} from the start", ".sl-caption")
    click(user, "Huang and Xiao, Example 2").sees("Yes: agent 5 can get o1").keys("ArrowRight")
    user.sees("Swap 1 of 7").sees_holdings("o2", "o1", *(f"o{i}" for i in range(3, 9)))
    click(user, "See how this is solved").sees("Step 0 of").keys("End", "ArrowRight", "ArrowRight")
    user.sees("2-SAT", "[aria-current=page]").sees("Step 1 of")
    click(user, "Star graph", "link").sees("is for stars")
    click(user, "Trading up").sees("Step 0 of").sees("✓ reachable")
    click(user, "Hide answer", "switch").sees("Predict:").misses("✓ reachable")
    click(user, "Timeline", "link").sees("The answer is hidden")
    click(user, "Present", "switch")
    click(user, "Reveal the answer").sees("Yes: Kim can get")
    expect(page.get_by_text("Take the lesson")).to_be_hidden()
    expect(page.locator(".sl-controls")).to_be_in_viewport(ratio=1)


def test_from_a_sub_path(visit, site):
    handler = partial(SimpleHTTPRequestHandler, directory=site.top)
    with ThreadingHTTPServer(("127.0.0.1", 0), handler) as host:
        threading.Thread(target=host.serve_forever, args=(0.05,), daemon=True).start()
        # Any request above this folder counts as one to the outside.
        user = visit(SimpleNamespace(url=f"http://127.0.0.1:{host.server_port}/a%20course/lab/"))
        try:
            user.page.goto(f"{user.url}#page=hardness&step=2&market=gone")
            user.sees("This site has no market “gone”").sees("Step 2 of").sees("satisfy every")
            click(user, "v2 true").sees("v2 false").misses("satisfy every")
            click(user, "Learn", "link").sees("Neighbours swap if neither loses")
            click(user, "Theory", "link").sees("How hard is it?")
            expect(user.page.locator(".sl-network .point").first).to_be_visible()
            user.page.go_back()
            user.sees("Neighbours swap if neither loses").page.go_back()
            user.sees("v2 false")
            user.page.evaluate(STEP_AND_GO_BACK_SLOWLY)
            user.sees("How hard is it?")
        finally:
            host.shutdown()
