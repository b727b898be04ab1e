// The set's provisions, as its book shows them.

import { byId, division, element, fill, fragment, options, quiet } from "../dom.js";
import { Follower } from "../follower.js";
import { get } from "../server.js";
import { changed, state } from "../state.js";
import { outputOf, panel, showTab } from "../tabs.js";

const output = outputOf("provisions");
const parts = element("select", { "aria-label": "Set", hidden: true });
const contents = element("select", { id: "contents", "aria-label": "Contents" });
const search = element("input", { type: "search", "aria-label": "Search", placeholder: "Search words or clauses" });
let takesFocus = false;

function turnTo(part, key) {
  state.provision = { rules: state.case.rules, part, key };
  search.value = "";
  changed();
}

/** Show the page that holds a key, in the case's set or in the `part` that it uses. */
export function openProvision(part, key) {
  takesFocus = true;
  turnTo(part, key);
  showTab("provisions");
  if (output.getAttribute("aria-busy") !== "true") arrive();
}

function arrive() {
  const place = [...output.querySelectorAll("[data-key]")].find((node) => node.dataset.key === state.provision.key);
  const node = place ?? output.querySelector("h2");
  if (!takesFocus || !node) return;
  takesFocus = false;
  node.tabIndex = -1;
  node.focus({ preventScroll: true });
  (place ?? byId("provisions")).scrollIntoView({ block: "start" });
}

const link = (key, title) => element("a", { href: `#provision=${encodeURIComponent(key)}` }, title);

function showPage(page) {
  fill(parts, options(Object.entries(page.parts), page.part)).hidden = Object.keys(page.parts).length < 2;
  fill(contents, options(page.contents.map((one) => [one.key, one.title]), page.key));
  const place = page.contents.findIndex((one) => one.key === page.key);
  const [before, after] = [page.contents[place - 1], page.contents[place + 1]];
  const turns = [before && link(before.key, `← ${before.title}`), after && link(after.key, `${after.title} →`)];
  const turn = element("p", { class: "turn" }, turns.map((one) => element("span", {}, one)));
  const content = [element("h2", {}, page.title), fragment(page.html), turn];
  return element("div", { class: "book", "data-part": page.part }, content);
}

function showFound(found) {
  const lines = found.map((one) => element("li", {}, link(one.key, one.title), " ", element("small", {}, one.where)));
  if (!lines.length) return quiet("Nothing has all those words.");
  return element("ul", { "data-part": state.provision.part }, lines);
}

export function startProvisions() {
  const follower = new Follower(output, {
    ask: (query) => get(query.words ? "page/search" : "page/provisions", query),
    show: (answer) => (Array.isArray(answer) ? showFound(answer) : showPage(answer)),
  });
  output.addEventListener("shown", arrive);
  parts.addEventListener("change", () => turnTo(parts.value, ""));
  contents.addEventListener("change", () => turnTo(state.provision.part, contents.value));
  search.addEventListener("input", changed);
  panel("provisions", {
    controls: () => division("row", parts, contents, search),
    update() {
      const { rules, reading } = state.case;
      if (state.provision.rules !== rules) state.provision = { rules, part: "", key: "" };
      follower.follow({ ...state.provision, reading, words: search.value.trim() });
    },
  });
}
