"""Records the README's animation from the real app: `make animation`. It needs Chromium."""

import io
import shutil
from pathlib import Path

from PIL import Image
from playwright.sync_api import Page, sync_playwright

from reachability.examples.gallery import example
from reachability.formats.own.links import write_link
from tests.browser.server import BROWSERS, FLAGS, Server
from tests.browser.user import HOLD_GLIDES, User, new_profile

SIZE = {"width": 1366, "height": 768}
SAVED = (1024, 576)
GLIDE_FRAMES = 6

Frames = list[tuple[Image.Image, int]]
"""Pictures, each with its milliseconds."""


def _frame(page: Page, milliseconds: int) -> Frames:
    picture = Image.open(io.BytesIO(page.screenshot())).convert("RGB")
    return [(picture.resize(SAVED, Image.Resampling.LANCZOS), milliseconds)]


def _swaps(user: User) -> Frames:
    user.open("", "stalls").sees("Swap 0 of 8").with_motion().page.wait_for_timeout(1000)
    frames = _frame(user.page, 1500)
    for _ in range(8):
        user.keys("ArrowRight")
        # Stepped by hand, so that the recording is the same on any machine.
        for turn in range(1, GLIDE_FRAMES + 1):
            user.page.evaluate(HOLD_GLIDES, turn / GLIDE_FRAMES)
            frames += _frame(user.page, 70 if turn < GLIDE_FRAMES else 450)
    return frames + _frame(user.page, 1000)


def _reasons(user: User) -> Frames:
    frames: Frames = []
    for page, first, steps in (("candidates", 12, 3), ("two_sat", 17, 2)):
        user.open(f"{page}?m={write_link(example('stalls'))}&guess=7&step={first}")
        user.sees(f"Step {first} of").page.wait_for_timeout(1000)
        for _ in range(steps):
            frames += _frame(user.page, 1800)
            user.keys("ArrowRight")
    return frames


def main() -> None:
    browser = next(filter(None, map(shutil.which, BROWSERS)), None)
    if browser is None:
        raise SystemExit("Recording needs Chromium on the PATH.")
    with Server() as server, sync_playwright() as playwright:
        launched = playwright.chromium.launch(executable_path=browser, args=FLAGS)
        user = User(new_profile(launched, viewport=SIZE), server.url)
        pictures, durations = zip(*_swaps(user), *_reasons(user), strict=True)
    # With one palette, a frame stores only what changed.
    samples = Image.new("RGB", (SAVED[0], 3 * SAVED[1]))
    for row, at in enumerate((GLIDE_FRAMES, -3, -1)):
        samples.paste(pictures[at], (0, row * SAVED[1]))
    palette = samples.quantize(255)
    first, *rest = (each.quantize(palette=palette, dither=Image.Dither.NONE) for each in pictures)
    target = Path(__file__).with_name("animation.gif")
    first.save(target, save_all=True, append_images=rest, duration=durations, loop=0)
    print(f"{target.name}: {len(pictures)} frames, {target.stat().st_size // 1000} kB")


if __name__ == "__main__":
    main()
