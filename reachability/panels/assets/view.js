// One panel on the page: its charts, its controls, and the step that they all show.

import { addButton, prefersReducedMotion, roomBelow, scrollBoxTo, unpack } from "./dom.js";
import { remember, rememberedStep } from "./memory.js";
import { ChartView } from "./player/charts.js";
import { RunView } from "./player/run.js";
import { Transport } from "./player/transport.js";
import { arrival, noteGuess, resumeGuess, travel } from "./walkthrough/page_turns.js";
import { WalkView } from "./walkthrough/walkthrough.js";

// A `host` is whatever shows a panel. It has `send(message)`, and may have `linkedStep()`, which
// gives the step that the address asks for, `lacksStep()` to hear that there is no such step, and
// `moved(step)`. With `nested` the host handles the keys itself, and with `editing` the user may
// change the market.
export class PanelView {
  constructor(root, panel, dark, host) {
    this.root = root;
    this.panel = panel;
    this.host = host;
    this.links = panel.walk?.links ?? {};
    this.step = 0;
    root.innerHTML = panel.html;
    const slot = (name) => root.querySelector(`[data-slot=${name}]`);
    const colours = dark ? panel.dark : {};
    this.charts = Object.fromEntries(
      Object.entries(panel.charts).map(([name, list]) => [name, new ChartView(slot(name), list, colours, host.send)]),
    );
    this.caption = slot("caption");
    this.caption?.setAttribute("aria-live", "polite");
    // An element with data-now="3:5" has the class sl-now at steps 3 and 4. Likewise data-done.
    this.markedByStep = ["now", "done"].flatMap((mark) =>
      [...root.querySelectorAll(`[data-${mark}]`)].map((node) => [
        node,
        `sl-${mark}`,
        ...node.dataset[mark].split(":").map(Number),
      ]),
    );
    root.onclick = (event) => this.click(event);
    this.run = panel.run && new RunView(root, panel.run, this.charts, (step) => this.seek(step));
    this.walk = panel.walk && new WalkView(root, panel.walk, this.charts);
    if (slot("controls")) this.start(slot("controls"));
    else this.render(0, 0);
    for (const chosen of root.querySelectorAll(".sl-guesses > [aria-pressed=true]")) {
      scrollBoxTo(chosen.parentElement, chosen.getBoundingClientRect());
    }
  }

  click(event) {
    if (event.target.closest("[data-term]")) return;
    // After a mouse click, the space bar should play, and not press the same button again.
    if (event.detail) event.target.closest("button, summary")?.blur();
    const target = event.target.closest(
      "[data-go], [data-send], [data-visit], [data-next], [data-part], [data-flip], [data-opens]",
    );
    if (!target) return;
    const { go, send, visit, next, opens } = target.dataset;
    if (send) this.host.send(send);
    else if (next !== undefined) this.beyond(1);
    else if (opens) this.openEdge(opens);
    else if (visit) this.visit(visit);
    else {
      const step = go ? Number(go) : this.walk?.clicked(target.dataset);
      if (step === this.step) this.render(step, 0);
      else if (step !== undefined) this.seek(step);
    }
  }

  // Unfolds the reasons why an edge is blocked, and folds those of all other edges.
  openEdge(edge) {
    for (const each of this.root.querySelectorAll("[data-edge]")) {
      each.open = each.dataset.edge === edge;
      if (each.open) each.scrollIntoView({ block: "nearest" });
    }
  }

  // A verdict of several lines would push the controls off a laptop's screen, so the picture shrinks.
  keepControlsInView(controls) {
    if (!this.root.querySelector(".sl-player:not(.sl-compact)") || innerWidth <= 760) return;
    const excess = 8 - roomBelow(controls, controls.getBoundingClientRect().bottom);
    const reserved = Number.parseFloat(getComputedStyle(this.root).getPropertyValue("--sl-reserved"));
    if (excess > 0 && excess < 120) this.root.style.setProperty("--sl-reserved", `${reserved + excess}px`);
  }

  // Turns to another walkthrough. If this guess has reached its result, another guess opens at its end.
  visit(place) {
    if (place === this.links.here) return;
    const samePage = place.split(",")[0] === this.links.here.split(",")[0];
    const finished = samePage && this.step >= (this.panel.walk.result?.[1] ?? Number.POSITIVE_INFINITY);
    travel(this.host.send, place, 0, finished);
  }

  // A move of so many `steps` past either end goes on in the next or the previous walkthrough.
  beyond(steps) {
    const place = steps > 0 ? this.links.next : this.links.previous;
    if (place) travel(this.host.send, place, steps - Math.sign(steps), steps < 0);
  }

  seek(step) {
    if (this.transport) this.transport.seek(step);
    else this.render(step, prefersReducedMotion() ? 0 : 640);
  }

  // A link may name a walkthrough's step by the key of its reason, such as "fail".
  stepNumber(step) {
    const first = this.panel.walk?.steps.findIndex((each) => each.why === step) ?? -1;
    return typeof step === "string" && first >= 0 ? first : step;
  }

  // Adds the controls, and goes to the first step to show. A panel whose `opening` is "play" plays by
  // itself on a first visit, and with "last" it shows the latest swap being made.
  start(slot) {
    const { run, walk, captions, identity, opening } = this.panel;
    const last = run ? run.trades.length : captions.length - 1;
    const wanted = this.stepNumber(this.host.linkedStep?.());
    const linked = typeof wanted === "number" && wanted <= last ? wanted : undefined;
    if (linked !== wanted) this.host.lacksStep?.();
    const known = linked ?? rememberedStep(identity);
    this.transport = new Transport(slot, {
      last,
      noun: run ? "Swap" : "Step",
      pace: run ? 1200 : 3500,
      keys: !this.host.nested,
      render: (step, milliseconds) => this.render(step, milliseconds),
      beyond: (steps) => this.beyond(steps),
    });
    this.run?.addSwitch(slot);
    this.root.style.removeProperty("--sl-reserved");
    requestAnimationFrame(() => this.keepControlsInView(slot));
    if (walk?.result) {
      addButton(slot, "", () => this.seek(walk.result[1])).innerHTML = walk.result[0];
    }
    if (opening === "last") {
      this.transport.go(known === undefined ? Math.max(last - 1, 0) : last);
      requestAnimationFrame(() => this.transport.seek(last));
      return;
    }
    const arrived = arrival(this.links.here, last);
    if (arrived === undefined && linked === undefined) resumeGuess(this.root, this.links, this.host.send);
    this.transport.seek(arrived ?? Math.min(known ?? 0, last));
    if (opening === "play" && known === undefined && last && !prefersReducedMotion()) this.transport.play(1500);
  }

  render(step, milliseconds) {
    const { identity, captions, opening } = this.panel;
    this.step = step;
    remember(identity, step);
    // A link copied after the run has played by itself should play it too.
    if (opening !== "play" || !this.transport?.timer) this.host.moved?.(step);
    if (step > 0 && this.links.here) noteGuess(this.links);
    const followed = new Set();
    for (const [node, mark, first, after] of this.markedByStep) {
      if (!node.classList.toggle(mark, step >= first && step < after)) continue;
      unpack(node);
      const box = node.closest(".sl-scroll");
      if (box && mark === "sl-now" && !followed.has(box)) {
        followed.add(box);
        scrollBoxTo(box, node.getBoundingClientRect());
      }
    }
    const caption = this.run ? this.run.caption(step) : (this.walk?.show(step, milliseconds) ?? captions[step]);
    if (this.caption) this.caption.innerHTML = caption;
    this.run?.show(step, milliseconds);
    for (const chart of Object.values(this.charts)) if (!chart.slot.hidden) chart.show(step);
  }

  destroy() {
    for (const part of [this.transport, this.run, this.walk, ...Object.values(this.charts)]) part?.destroy();
  }
}
