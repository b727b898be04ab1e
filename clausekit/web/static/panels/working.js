// The working of one value, check or item, and its rule as the book shows it.

import { button, byId, division, element, fill, fragment, textButton } from "../dom.js";
import { Follower } from "../follower.js";
import { goToField } from "../form/marks.js";
import { namePicker } from "../form/pairs.js";
import { get, post } from "../server.js";
import { known, state, stated } from "../state.js";
import { outputOf, panel, showTab } from "../tabs.js";

const output = outputOf("working");
const trail = element("nav", { class: "trail", "aria-label": "Steps opened" });
let takesFocus = false;

/** Show the working at a path. One that `isDeeper` is added to the trail, and any other starts a new trail. */
export function openWorking(path, isDeeper = false) {
  const before = state.trail.findIndex((step) => step.path === path);
  const kept = !isDeeper ? [] : before < 0 ? state.trail : state.trail.slice(0, before);
  state.trail = [...kept, { path, title: "" }];
  takesFocus = true;
  showTab("working");
  if (output.getAttribute("aria-busy") !== "true") arrive();
}

function arrive() {
  drawTrail();
  const heading = output.querySelector("h2");
  if (!takesFocus || !heading) return;
  takesFocus = false;
  heading.tabIndex = -1;
  heading.focus({ preventScroll: true });
  byId("working").scrollIntoView({ block: "start" });
}

function drawTrail() {
  const stepBack = ({ path, title }) => textButton(title || path || "Governing check", () => openWorking(path, true));
  const back = () => (showTab("result"), byId("tab-result").focus());
  fill(trail, textButton("Result", back), state.trail.slice(0, -1).map(stepBack));
}

/** The step's rule. It is asked for apart, since the first page of a book takes a while to set. */
function inBook({ part, key }) {
  const page = element("a", { href: `#provision=${encodeURIComponent(key)}` }, "Read it among its neighbours");
  const heading = element("h3", {}, "As the book shows it ", element("small", {}, page));
  const rule = division("output");
  const { rules, reading } = state.case;
  const follower = new Follower(rule, { ask: (query) => get("page/rule", query), show: ({ html }) => fragment(html) });
  follower.follow({ rules, reading, part, key });
  return element("div", { class: "book", "data-part": part }, heading, rule);
}

function show(step) {
  if (state.trail.length) state.trail.at(-1).title = step.title;
  const edit = step.input && element("p", {}, button("Go to its field", () => goToField(step.input)));
  return [fragment(step.html), edit, step.rule && inBook(step.rule)];
}

export function startWorking() {
  const follower = new Follower(output, { ask: (question) => post("page/working", question), show });
  output.addEventListener("shown", arrive);
  const names = () => known.form.names.map((one) => one.name);
  panel("working", {
    controls: () => [trail, namePicker("find-value", "Find any value or check", "Show", names, openWorking)],
    update() {
      if (!state.trail.length) state.trail = [{ path: "", title: "" }];
      follower.follow({ case: stated(), path: state.trail.at(-1).path });
    },
  });
}
