// Shows a Panel from panel.py. Its HTML comes escaped from Python.

const REMEMBERED_STEPS = 200;

// On the window, so that a panel keeps its step when the user leaves the page and comes back.
const stepMemory = (window.swapLabSteps ??= new Map());

class PanelView {
  constructor(root, panel, dark, send) {
    Object.assign(this, { root, panel });
    root.innerHTML = panel.html;
    const slot = (name) => root.querySelector(`[data-slot=${name}]`);
    const colours = dark ? panel.dark : {};
    this.charts = Object.fromEntries(
      Object.entries(panel.charts).map(([name, list]) => [name, new ChartView(slot(name), list, colours, send)]),
    );
    this.caption = slot("caption");
    this.caption?.setAttribute("aria-live", "polite");
    this.timed = ["now", "done"].flatMap((mark) =>
      [...root.querySelectorAll(`[data-${mark}]`)].map((node) => [node, `sl-${mark}`, ...node.dataset[mark].split(":").map(Number)]),
    );
    root.onclick = (event) => {
      const target = event.target.closest("[data-go], [data-send], button");
      // After a mouse click, the space bar should play, and not press the same button again.
      if (event.detail) target?.blur();
      if (target?.dataset.go) this.transport.seek(Number(target.dataset.go));
      if (target?.dataset.send) send(target.dataset.send);
    };
    this.run = panel.run && new RunView(root, panel.run, this.charts, (step) => this.transport.seek(step));
    if (slot("controls")) this.start(slot("controls"));
    else this.render(0, 0);
    for (const chosen of root.querySelectorAll(".sl-strip > [aria-pressed=true]")) {
      reveal(chosen.parentElement, chosen.getBoundingClientRect());
    }
  }

  start(slot) {
    const { run, captions, identity, opening } = this.panel;
    const last = run ? run.trades.length : captions.length - 1;
    const known = stepMemory.get(identity);
    const render = (step, milliseconds) => this.render(step, milliseconds);
    this.transport = new Transport(slot, { last, render, noun: run ? "Swap" : "Step", pace: run ? 1200 : 3500 });
    this.run?.addSwitch(slot);
    if (opening === "last") {
      this.transport.go(known === undefined ? Math.max(last - 1, 0) : last);
      requestAnimationFrame(() => this.transport.seek(last));
      return;
    }
    this.transport.go(Math.min(known ?? 0, last));
    if (opening === "play" && known === undefined && last && !prefersStill()) this.transport.play(1500);
  }

  render(step, milliseconds) {
    const { identity, captions } = this.panel;
    stepMemory.delete(identity);
    stepMemory.set(identity, step);
    if (stepMemory.size > REMEMBERED_STEPS) stepMemory.delete(stepMemory.keys().next().value);
    this.root.dataset.step = step;
    if (this.caption) this.caption.innerHTML = this.run ? this.run.caption(step) : captions[step];
    const followed = new Set();
    for (const [node, mark, first, after] of this.timed) {
      const box = node.classList.toggle(mark, step >= first && step < after) && node.closest(".sl-scroll");
      if (box && mark === "sl-now" && !followed.has(box)) {
        followed.add(box);
        reveal(box, node.getBoundingClientRect());
      }
    }
    this.run?.show(step, milliseconds);
    for (const chart of Object.values(this.charts)) if (!chart.slot.hidden) chart.show(step);
  }

  destroy() {
    for (const part of [this.transport, this.run, ...Object.values(this.charts)]) part?.destroy();
  }
}

// Safe to call again: it rebuilds only for new data or a new theme, and keeps focus and scrolling.
function showPanel(root, payload, send) {
  const dark = isDark(root);
  if (root.shown?.payload === payload && root.shown.dark === dark) return;
  const focused = root.contains(document.activeElement) && document.activeElement.dataset.send;
  const boxes = () => [...root.querySelectorAll(".sl-strip")];
  const offsets = boxes().map((box) => box.scrollLeft);
  hidePanel(root);
  root.shown = { payload, dark, view: new PanelView(root, JSON.parse(payload), dark, send) };
  boxes().forEach((box, at) => offsets[at] && (box.scrollLeft = offsets[at]));
  if (focused) root.querySelector(`[data-send="${focused}"]`)?.focus({ preventScroll: true });
}

function hidePanel(root) {
  root.shown?.view.destroy();
  root.shown = null;
}
