"""What a user can do and see in one browser tab."""

from playwright.sync_api import expect

from reachability.examples.gallery import example
from reachability.formats.own.links import write_link

ROW = 35
UNFINISHED_OR_FAULTY = ".sl-sketch, [data-testid=stException], [data-testid=stAlert]"
# Stops whatever glides at a share of its way, and at 1 lets it arrive.
HOLD_GLIDES = """share => {
    for (const glide of document.getAnimations()) {
        glide.pause();
        glide.currentTime = share * glide.effect.getComputedTiming().duration;
        if (share === 1) glide.finish();
    }
}"""
expect.set_options(timeout=30_000)


def new_profile(browser, **options):
    """A browser profile. Each of its tabs is a session of its own, but they share a cache."""
    return browser.new_context(
        **{"viewport": {"width": 1366, "height": 768}, "reduced_motion": "reduce", **options},
        permissions=["clipboard-read", "clipboard-write"],
    )


class User:
    def __init__(self, profile, url):
        self.page, self.url, self.faults = profile.new_page(), url, []
        self.page.on("pageerror", lambda error: self.faults.append(error.stack))
        self.page.on("request", self._note_outside)

    def _note_outside(self, request):
        if request.url.startswith("http") and not request.url.startswith(self.url):
            self.faults.append(f"asked for {request.url}")

    def open(self, path="", market=None):
        market = example(market) if isinstance(market, str) else market
        self.page.goto(f"{self.url}/{path}" + (f"?m={write_link(market)}" if market else ""))
        self.page.locator(".sl-title").wait_for(state="attached", timeout=60_000)
        return self.settle()

    def with_motion(self):
        self.page.emulate_media(reduced_motion="no-preference")
        return self

    def settle(self):
        self.page.wait_for_timeout(250)
        self.page.locator("[data-test-script-state=notRunning]").wait_for()
        expect(self.page.locator(UNFINISHED_OR_FAULTY)).to_have_count(0)
        return self

    def go(self, title):
        self.page.get_by_role("link", name=title).first.click()
        return self.settle()

    def tab(self, title):
        self.page.get_by_role("tab", name=title).click()
        return self.settle()

    def press(self, name, role="button"):
        self.page.get_by_role(role, name=name, exact=True).click()
        return self.settle()

    def switch(self, label):
        self.page.get_by_text(label, exact=True).click()
        return self.settle()

    def choose(self, label, option):
        self.page.get_by_role("combobox", name=label).click()
        self.page.get_by_role("option", name=option, exact=True).click()
        return self.settle()

    def choose_speed(self, speed):
        self.page.get_by_label("Speed").select_option(speed)
        return self

    def keys(self, *keys):
        for key in keys:
            self.page.keyboard.press(key)
        return self

    def lift(self, agent, obj, target, spot):
        """Drags an entry to a `spot` within another, given as shares of its width and height."""
        entry = f'[data-agent="{agent}"] [data-object="{{}}"]'
        self.page.locator(entry.format(obj)).hover()
        self.page.mouse.down()
        box = self.page.locator(entry.format(target)).bounding_box()
        self.page.mouse.move(box["x"] + spot[0] * box["width"], box["y"] + spot[1] * box["height"])
        return self

    def drag(self, *how):
        self.lift(*how).page.mouse.up()
        return self.settle()

    def touch(self, *moments):
        """Real fingers. Each moment lists the points where they are, and then they all lift."""
        device = self.page.context.new_cdp_session(self.page)
        kinds = ["touchStart", *["touchMove"] * (len(moments) - 1), "touchEnd"]
        for kind, points in zip(kinds, [*moments, []], strict=True):
            fingers = [{"x": x, "y": y, "id": at} for at, (x, y) in enumerate(points)]
            device.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": fingers})
        return self.settle()

    def middle(self, selector):
        box = self.page.locator(selector).bounding_box()
        return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2

    def upload(self, name, content):
        file = {"name": name, "mimeType": "application/octet-stream", "buffer": content}
        self.page.locator("input[type=file]").set_input_files(file)
        return self.settle()

    def download(self, name):
        with self.page.expect_download() as arrival:
            self.page.get_by_role("button", name=name).first.click()
        return arrival.value.path().read_bytes()

    def sees(self, text, where="body"):
        # Given a plain text, Playwright describes the whole page after each try that is too early.
        expect(self.page.locator(where).first).to_contain_text([text])
        return self

    def misses(self, text):
        expect(self.page.locator("body")).not_to_contain_text([text])
        return self

    def click_cell(self, table, row, x):
        """Rows count from 1. `x` is in pixels from the table's left edge."""
        canvas = self.page.locator(f".st-key-{table} .dvn-scroller")
        position = {"x": x, "y": ROW * row + ROW / 2}
        # The grid ignores a click that arrives together with the pointer.
        canvas.hover(position=position)
        self.page.wait_for_timeout(150)
        canvas.click(position=position)
        self.page.wait_for_timeout(150)

    def fill_cell(self, table, row, x, text):
        """Leaves the cell open."""
        self.click_cell(table, row, x)
        field = self.page.locator("#portal textarea")
        if not field.count():
            self.keys("Enter")
        field.fill(text)
        return self

    def type_in(self, table, row, x, text):
        return self.fill_cell(table, row, x, text).keys("Enter").settle()

    def reads_cell(self, table, row, column, text):
        """Rows and columns count from 1, after the two leading columns."""
        cell = f".st-key-{table} [data-testid=glide-cell-{column + 1}-{row - 1}]"
        expect(self.page.locator(cell)).to_have_text([text])
        return self

    def sees_holdings(self, *objects):
        """The tiles of the picture, from left to right."""
        self.page.wait_for_function(
            """wanted => [...document.querySelectorAll('.sl-network .trace:has(.point) text')]
                .map(text => [text.getBoundingClientRect().x, text.textContent])
                .sort((one, other) => one[0] - other[0])
                .map(pair => pair[1].replace(/\\u200b/g, '')).join() === wanted""",
            arg=",".join(objects),
        )
        return self
