// Small helpers for the page.

import { SCROLLING_PAGE } from "./streamlit.js";

export const PHONE_WIDTH = "(max-width: 560px)";
// In pixels. A picture scrolls, and a name is shortened, before its text gets smaller than this.
export const SMALLEST_TEXT = 12;

export function element(name, className, parent, attributes = {}) {
  const made = document.createElement(name);
  if (className) made.className = className;
  for (const [key, value] of Object.entries(attributes)) made.setAttribute(key, value);
  parent?.append(made);
  return made;
}

export function svgElement(name, parent, attributes = {}) {
  const made = document.createElementNS("http://www.w3.org/2000/svg", name);
  for (const [key, value] of Object.entries(attributes)) made.setAttribute(key, value);
  parent?.append(made);
  return made;
}

// If the node's content is still waiting in a template, puts it on the page.
export function unpack(node) {
  const template = node.firstElementChild;
  if (template instanceof HTMLTemplateElement) template.replaceWith(template.content);
}

// The buttons that save a picture. `save` gets "svg" or "png".
export function addSaving(slot, save) {
  const tools = element("div", "sl-save", slot);
  for (const format of ["svg", "png"]) {
    const name = format.toUpperCase();
    addButton(tools, name, () => save(format)).title = `Save this picture as ${name}`;
  }
}

export function addButton(parent, label, onClick, icon) {
  const made = element("button", "sl-button", parent, { type: "button" });
  made.onclick = onClick;
  setLabel(made, label, icon);
  return made;
}

export function setLabel(button, label, icon) {
  if (!icon) {
    button.textContent = label;
    return;
  }
  button.title = label;
  button.setAttribute("aria-label", label);
  button.innerHTML = `<svg viewBox="0 0 24 24" aria-hidden="true"><path d="${icon}"/></svg>`;
}

export function isPhone() {
  return matchMedia(PHONE_WIDTH).matches;
}

export function prefersReducedMotion() {
  return matchMedia("(prefers-reduced-motion: reduce)").matches;
}

export function isDark(node) {
  const [red, green, blue] = getComputedStyle(node).color.match(/[\d.]+/g) ?? [0, 0, 0];
  return Number(red) + Number(green) + Number(blue) > 384;
}

// How much of the first screen is left under the height `y`, wherever the page is scrolled to.
export function roomBelow(node, y) {
  return innerHeight - y - (node.closest(SCROLLING_PAGE)?.scrollTop ?? scrollY);
}

// Scrolls `box` alone, never the page, until `rect` is well inside it.
export function scrollBoxTo(box, rect) {
  const frame = box.getBoundingClientRect();
  const margin = Math.min(frame.width / 4, 240);
  if (rect.left < frame.left + margin || rect.right > frame.right - 16) {
    box.scrollLeft += (rect.left + rect.right - frame.left - frame.right) / 2;
  }
  if (rect.top < frame.top || rect.bottom > frame.bottom) {
    box.scrollTop += (rect.top + rect.bottom - frame.top - frame.bottom) / 2;
  }
}
