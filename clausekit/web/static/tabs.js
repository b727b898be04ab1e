// The tabs. Only the panel that is showing asks the server for anything.

import { byId, division, fill, problems } from "./dom.js";
import { changed, known, on, state } from "./state.js";

const tabs = [...document.querySelectorAll("[role=tab]")];
const nameOf = (tab) => tab.getAttribute("aria-controls");

export function showTab(name) {
  if (name !== state.tab) byId("panels").scrollTop = 0;
  state.tab = name;
  changed();
}

/**
 * Keep a panel up to date. `controls` gives what goes above its output, whenever the form is drawn.
 * `update` is called after each change while the panel is showing, if there is a form.
 */
export function panel(name, { controls, update }) {
  const output = outputOf(name);
  on("form", () => {
    fill(byId(name).querySelector(".controls"), known.form && controls());
    byId(name).querySelector(":scope > .faults")?.remove();
    output.hidden = !known.form;
    if (known.errors.length) byId(name).append(division("faults", problems(known.errors)));
  });
  on("change", () => state.tab === name && known.form && update());
}

export const outputOf = (name) => byId(name).querySelector(".output");

function draw() {
  document.body.dataset.tab = state.tab;
  for (const tab of tabs) {
    const isShown = nameOf(tab) === state.tab;
    tab.setAttribute("aria-selected", isShown);
    tab.tabIndex = isShown ? 0 : -1;
    byId(nameOf(tab)).hidden = !isShown;
  }
}

function move(event) {
  const at = tabs.indexOf(event.target);
  const place = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 }[event.key];
  if (place === undefined) return;
  event.preventDefault();
  const tab = tabs.at(place % tabs.length);
  tab.focus();
  showTab(nameOf(tab));
}

export function startTabs() {
  for (const tab of tabs) {
    byId(nameOf(tab)).setAttribute("aria-labelledby", tab.id);
    tab.addEventListener("click", () => showTab(nameOf(tab)));
    tab.addEventListener("keydown", move);
  }
  const focusTab = (event) => (event.preventDefault(), byId(`tab-${state.tab}`).focus());
  byId("skip").addEventListener("click", focusTab);

  // F2 goes between the form and the tabs, which are otherwise a long way apart by keyboard.
  let lastInput = null;
  byId("form").addEventListener("focusin", (event) => (lastInput = event.target));
  document.addEventListener("keydown", (event) => {
    if (event.key !== "F2") return;
    if (byId("form").contains(document.activeElement)) focusTab(event);
    else (lastInput?.isConnected ? lastInput : byId("form").querySelector("input, select"))?.focus();
  });
  on("change", draw);
}
