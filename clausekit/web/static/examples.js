// The shipped examples, in a list to search and choose from.

import { openCase } from "./case.js";
import { button, byId, element, fill, problems, quiet, spaced } from "./dom.js";
import { errorsOf, get } from "./server.js";
import { known, state } from "./state.js";

const dialog = byId("examples");
const search = dialog.querySelector("input");
const found = dialog.querySelector(".found");
let examples = null;

const setOf = (example) => example.case.rules.split("+")[0];
const titleOf = (example) => example.case.title || example.name;

function entry(example) {
  const choose = () => {
    dialog.close();
    openCase(example.case, "The example has taken the place of your case.");
  };
  const about = [spaced(example.case.member), example.case.claims && "with claims"].filter(Boolean).join(", ");
  const label = [titleOf(example), " ", element("small", {}, about)];
  return element("li", {}, button(label, choose, { "data-example": example.name }));
}

function draw() {
  if (!examples) return;
  const words = search.value.toLowerCase().split(/\s+/);
  const isCurrent = (set) => set.id === state.case.rules.split("+")[0];
  const groups = known.sets.toSorted((one, other) => isCurrent(other) - isCurrent(one)).map((set) => {
    const text = (example) => `${set.short_title} ${example.name} ${titleOf(example)}`.toLowerCase();
    const own = examples.filter((one) => setOf(one) === set.id && words.every((word) => text(one).includes(word)));
    return own.length > 0 && [element("h3", {}, set.short_title), element("ul", {}, own.map(entry))];
  });
  fill(found, groups.some(Boolean) ? groups : quiet("No example has those words."));
}

export async function showExamples() {
  dialog.showModal();
  search.select();
  try {
    if (!examples) fill(found, quiet("Reading the examples…"));
    examples ??= await get("page/examples");
    draw();
  } catch (error) {
    fill(found, problems(errorsOf(error)));
  }
}

export function startExamples() {
  byId("examples-open").addEventListener("click", showExamples);
  dialog.querySelector("button").addEventListener("click", () => dialog.close());
  search.addEventListener("input", draw);
  search.addEventListener("keydown", (event) => {
    if (event.key !== "Enter") return;
    event.preventDefault();
    found.querySelector("button")?.click();
  });
}
