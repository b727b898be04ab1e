// The form, generated from the member's inputs.

import { offerUndo, useRules } from "../case.js";
import { byId, division, element, fill, options, quiet, textButton } from "../dom.js";
import { known, on, redraw, state } from "../state.js";
import { fieldRow, isGiven, plainField } from "./control.js";
import { listEditor } from "./lists.js";
import { drawMarks, goToField } from "./marks.js";
import { pairs } from "./pairs.js";

const TITLE_BLOCK = ["Project", "Job", "Revision", "Author", "Checker", "Date", "Notes"];
const READING = {
  ...plainField("reading", "Reading of errata"),
  kind: "choice",
  choices: { printed: "every erratum as it is printed", corrected: "every erratum corrected" },
  default: "as the set chooses",
};
const HELP = "Type each value with its unit, such as 230 mm. F2 goes between the form and the tabs.";

// For each section that is drawn, a function that brings its count of values up to date.
let counters = [];

const editor = (field) =>
  field.kind === "list" ? listEditor(field, state.case.inputs) : fieldRow(field, state.case.inputs, field.name);

const editors = (fields) => division("fields", fields.map(editor));

/** A part of the form that opens. It starts open if it holds a value, and counts them, so none is hidden. */
function section(title, count, content, isOpen = false) {
  const badge = element("small");
  const recount = () => (badge.textContent = count() ? `${count()} given` : "");
  counters.push(recount);
  return element("details", { open: isOpen || count() > 0 }, element("summary", {}, title, " ", badge), content);
}

const countGiven = (fields) => () => fields.filter((field) => isGiven(state.case.inputs[field.name])).length;

function optionSection(fields) {
  const [{ option_title: title, option_says: says }] = fields;
  const leaveOut = () => {
    offerUndo(`Left out: ${title}.`);
    for (const field of fields) delete state.case.inputs[field.name];
    redraw();
    [...byId("form").querySelectorAll("summary")].find((one) => one.firstChild.data === title).focus();
  };
  const clear = fields.length > 1 && textButton("Leave this out", leaveOut);
  const isExpected = fields.some((field) => field.main);
  return section(title, countGiven(fields), [editors(fields), quiet(says, " ", clear)], isExpected);
}

/** A list of editions for each standard that the set uses, where there is more than one. */
function editionRows() {
  return Object.entries(known.set.uses).map(([standard, inUse]) => {
    const editions = known.sets.filter((set) => set.standard === standard || set.id === inUse);
    if (editions.length < 2) return null;
    const onchange = async (event) => {
      const [base, ...swapped] = state.case.rules.split("+");
      await useRules([base, ...swapped.filter((id) => id !== inUse), event.target.value].join("+"));
      byId(`edition-${standard}`)?.focus();
    };
    const choices = options(editions.map((set) => [set.id, set.short_title]), inUse);
    const select = element("select", { id: `edition-${standard}`, onchange }, choices);
    return division("field", element("label", { for: select.id }, "With the edition"), select);
  });
}

function otherSections() {
  const { inputs, accept } = state.case;
  const isListed = (name) => known.form.fields.some((field) => field.name === name);
  const derived = () => known.form.names.filter((one) => one.givable && !isListed(one.name)).map((one) => one.name);
  const given = { label: "Find a value", names: derived, isElsewhere: isListed, goTo: goToField };
  const accepted = { label: "Find a given value", names: () => Object.keys(inputs), placeholder: () => "the reason" };
  const block = [...TITLE_BLOCK.map((title) => plainField(title.toLowerCase(), title)), READING];
  return [
    section("Other values given", () => Object.keys(inputs).filter((name) => !isListed(name)).length, [
      quiet("A value may be given in place of its rule. Inputs that only other members take are kept here too."),
      pairs(inputs, "", given),
    ]),
    section("Accepted by the engineer", () => Object.keys(accept).length, [
      quiet("A given value that no check allows for stands in the way of a pass, unless you answer for it here."),
      pairs(accept, "accept:", accepted),
    ]),
    section(
      "Title block and reading",
      () => block.filter((field) => isGiven(state.case[field.name])).length,
      block.map((field) => fieldRow(field, state.case, `case:${field.name}`)),
    ),
  ];
}

function content({ title, says, fields }) {
  const plain = fields.filter((field) => !field.option);
  const lists = plain.filter((field) => field.kind === "list");
  const main = plain.filter((field) => field.kind !== "list" && field.main);
  const others = plain.filter((field) => field.kind !== "list" && !field.main);
  const groups = [...Map.groupBy(fields.filter((field) => field.option), (field) => field.option).values()];
  const heading = fieldRow({ ...plainField("title", "Title"), says: "It heads the sheet." }, state.case, "case:title");
  heading.classList.add("wide");
  return [
    element("h2", {}, title),
    says && quiet(says),
    heading,
    division("fields", editionRows(), main.map(editor)),
    lists.map(editor),
    groups.length > 0 && [element("h3", {}, "Where they apply"), groups.map(optionSection)],
    element("h3", {}, "More"),
    others.length > 0 && section("Other inputs", countGiven(others), editors(others)),
    otherSections(),
  ];
}

function draw() {
  const form = byId("form");
  const { scrollTop } = form;
  counters = [];
  if (known.errors.length) return fill(form, quiet("There is no form, but your inputs are kept."));
  if (!known.form) return fill(form, quiet("Reading the rules…"));
  document.body.classList.toggle("has-lists", known.form.fields.some((field) => field.kind === "list"));
  fill(form, content(known.form));
  form.scrollTop = scrollTop;
  drawMarks();
}

function showHelp({ target }) {
  const { title } = target.dataset;
  const text = target.getAttribute("aria-description");
  fill(byId("help"), title && text ? [element("strong", {}, `${title}. `), text] : HELP);
}

export function startForm() {
  const form = byId("form");
  fill(byId("help"), HELP);
  form.addEventListener("focusin", showHelp);
  form.addEventListener("input", showHelp);
  form.addEventListener("drawn", drawMarks);
  on("form", draw);
  on("change", () => counters.forEach((recount) => recount()));
}
