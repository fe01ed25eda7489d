// A walkthrough from panels/walkthrough/walk.py: at each step, the state of every part of its picture.

import { addSaving, scrollBoxTo, unpack } from "../dom.js";
import { Tiles } from "../player/tiles.js";
import { ColumnsView } from "./columns.js";
import { Flips } from "./flip.js";
import { saveSnapshot } from "./snapshot.js";

const CLAUSE_LISTS = ".sl-clauses, .sl-clause-cards";

// Once opened, "Why?" stays open from one walkthrough to the next.
let whyIsOpen = false;

export class WalkView {
  constructor(root, walk, charts) {
    this.walk = walk;
    this.parts = new Map();
    for (const node of root.querySelectorAll("[data-part]")) {
      this.parts.set(node.dataset.part, [...(this.parts.get(node.dataset.part) ?? []), node]);
    }
    for (const node of root.querySelectorAll("[data-linked]")) this.outlineOnHover(node);
    this.columns = new ColumnsView(root.querySelector("[data-slot=columns]"), walk);
    this.chosen = [];
    for (const list of root.querySelectorAll("[data-list-of]")) this.showListOnClick(root, list);
    const digraph = root.querySelector(".sl-digraph");
    if (digraph) addSaving(digraph, (format) => saveSnapshot(digraph.firstElementChild, format, "swap-lab-digraph"));
    this.tiles = walk.network && new Tiles(charts.network, walk.network);
    this.flips = walk.flip && new Flips(walk.flip);
    this.lines = [...root.querySelectorAll("[data-line]")];
    this.why = root.querySelector("[data-slot=why]");
    if (this.why) {
      this.why.open = whyIsOpen;
      this.why.ontoggle = () => {
        whyIsOpen = this.why.open;
        this.revealLine();
      };
    }
    this.states = new Map();
    this.focus = [];
  }

  // Pointing at the node outlines every place where the picture shows the same part.
  outlineOnHover(node) {
    const outline = (on) => {
      for (const each of this.parts.get(node.dataset.part)) each.classList.toggle("sl-pointed", on);
    };
    node.onpointerenter = () => outline(true);
    node.onpointerleave = () => outline(false);
  }

  // A click on an agent, in the path or on her clause, shows her list. A second click hides it.
  showListOnClick(root, list) {
    const agent = Number(list.dataset.listOf);
    const seat = this.columns.seats.get(agent);
    for (const node of [seat, ...root.querySelectorAll(`[data-names="${agent}"]`)]) {
      node.onclick = (event) => {
        event.stopPropagation();
        unpack(list);
        this.choose(this.chosen.includes(seat) ? [] : [seat, list]);
      };
    }
  }

  // `nodes` are the clicked agent and her list, or empty. Until the next step, her list is shown in
  // place of the lists that the step itself shows.
  choose(nodes) {
    for (const node of this.chosen) node.classList.remove("sl-chosen");
    for (const node of nodes) node.classList.add("sl-chosen");
    this.chosen = nodes;
  }

  // Returns a caption if the user's own flips replace the step's.
  show(at, milliseconds) {
    const { steps, derived, arcs, network } = this.walk;
    const step = steps[at];
    this.choose([]);
    const states = new Map(steps.slice(0, at + 1).flatMap(({ changes }) => Object.entries(changes ?? {})));
    const caption = this.flips?.values && at === derived.flip ? this.flips.apply(states) : null;
    const focus = caption ? [] : (step.focus ?? []);
    this.mark(states, focus);
    const drawn = Object.keys(arcs ?? {}).filter((name) => states.has(name));
    const look = (name) =>
      states.get(name) === "faulty"
        ? "sl-wrong"
        : focus.includes(name)
          ? "sl-hot"
          : states.get(name) === "true"
            ? "sl-kept"
            : "";
    const plainFirst = drawn.map((name) => [name, look(name)]).sort((one, other) => one[1].length - other[1].length);
    this.columns.show(step, plainFirst, this.focus, milliseconds);
    if (network) {
      this.tiles.highlight((step.meeting?.[0] ?? []).map((agent) => network.seats[agent]).filter(Boolean));
      this.tiles.move((obj) => network.seats[step.holders?.[obj] ?? obj], milliseconds);
    }
    for (const line of this.lines) line.classList.toggle("sl-now", line.dataset.line === step.line);
    if (this.why) {
      const [question, answer] = this.walk.reasons[step.why];
      this.why.firstChild.innerHTML = question;
      this.why.lastChild.innerHTML = answer;
      this.revealLine();
    }
    return caption;
  }

  mark(states, focus) {
    for (const name of new Set([...this.states.keys(), ...states.keys()])) {
      if (states.get(name) === this.states.get(name)) continue;
      for (const node of this.parts.get(name) ?? []) {
        if (states.has(name)) node.dataset.state = states.get(name);
        else delete node.dataset.state;
      }
    }
    this.states = states;
    for (const node of this.focus) node.classList.remove("sl-now");
    this.focus = focus.flatMap((name) => this.parts.get(name) ?? []);
    for (const node of this.focus) node.classList.add("sl-now");
    const clause = this.focus.find((node) => node.closest(CLAUSE_LISTS));
    if (clause) scrollBoxTo(clause.closest(CLAUSE_LISTS), clause.getBoundingClientRect());
  }

  revealLine() {
    const line = this.lines.find((each) => each.classList.contains("sl-now"));
    if (line) scrollBoxTo(line.parentElement, line.getBoundingClientRect());
  }

  // The step that a click leads to, if any. `derived` has the step at which each part first appears.
  clicked({ flip, part }) {
    const { derived } = this.walk;
    if (flip === "reset") this.flips.values = null;
    else if (flip) this.flips.flip(Number(flip));
    return flip ? derived.flip : this.states.has(part) ? derived[part] : undefined;
  }

  destroy() {
    this.columns.destroy();
  }
}
