// The search for the least size, weakest materials or greatest load that passes. It runs only when it is asked to.

import { offerUndo } from "../case.js";
import { button, element, fill, listed, problems, quiet, status, table } from "../dom.js";
import { pairs } from "../form/pairs.js";
import { locate, titleOf, variables } from "../form/paths.js";
import { errorsOf, post } from "../server.js";
import { changed, known, on, redraw, state, stated } from "../state.js";
import { outputOf, panel, showTab } from "../tabs.js";

const MOST_NAMES = 4;
const MOST_LISTED = 8;
const output = outputOf("design");
const run = button("Search", () => (running ? stop() : search()), { class: "primary", id: "design-run" });
let running = null; // the search that is out: its key, and the means to stop it

const question = () => ({
  case: stated(),
  vary: Object.entries(state.vary).map(([path, values]) => (values.trim() ? `${path}=${values}` : path)),
});
const currentKey = () => JSON.stringify([question(), known.revision]);

function stop() {
  running.stopper.abort();
  running = null;
  update();
}

async function search() {
  const own = (running = { key: currentKey(), stopper: new AbortController() });
  update();
  const answer = post("page/design", question(), own.stopper.signal);
  const found = await answer.catch((error) => ({ errors: errorsOf(error) }));
  if (running !== own) return;
  running = null;
  state.designed = { key: own.key, found };
  changed();
}

function use(inputs) {
  offerUndo("The case has taken these values.");
  for (const [path, value] of Object.entries(inputs)) {
    const { owner, name } = locate(path);
    owner[name] = value;
  }
  redraw();
  showTab("result");
  document.getElementById("tab-result").focus();
}

const firstFew = (lines) =>
  lines.length > MOST_LISTED ? [...lines.slice(0, MOST_LISTED), `And ${lines.length - MOST_LISTED} more.`] : lines;
const named = (inputs) => Object.entries(inputs).map(([path, value]) => `${titleOf(path)} ${value}`).join(", ");
const whyNot = (trial) => [element("strong", {}, `${named(trial.inputs)}: `), trial.message];

function answerTable({ answers, varied }) {
  const rows = answers.map((answer) => [
    ...Object.values(answer.inputs).map((value) => element("strong", {}, value)),
    answer.shown,
    [answer.title, " ", element("small", {}, answer.clause)],
    button("Use", () => use(answer.inputs), { "aria-label": `Use ${named(answer.inputs)}` }),
  ]);
  const lead = answers.length > 1 ? `${answers.length} answers pass, and none beats another` : "The best that passes";
  const header = [...Object.keys(varied).map(titleOf), "Utilisation", "Governed by", ""];
  return [element("h3", {}, lead), table(header, rows)];
}

function noAnswer({ verdict, closest, obstacles }) {
  const line = (check) => [`${check.title} (${check.clause}): `, status(check.status), " ", check.message];
  return [
    element("p", {}, status(verdict), " Nothing that was tried passes. The closest is ", whyNot(closest)),
    listed("What prevents it", firstFew(Object.values(obstacles).map(line))),
  ];
}

function cautions(varied) {
  return Object.entries(varied).flatMap(([path, { held, idle }]) => [
    ...(held.length ? [`Given, and so not following ${titleOf(path)}: ${held.map(titleOf).join(", ")}.`] : []),
    ...(idle ? [`${titleOf(path)} changed no check.`] : []),
  ]);
}

function show(found) {
  if (found.errors) return problems(found.errors);
  const { answers, varied } = found;
  const gaps = answers.flatMap((answer) => answer.gaps);
  const gapLine = (gap) => [whyNot(gap.first), ` This goes on to ${gap.last}.`];
  const tried = ([path, { values, source }]) => `${titleOf(path)}: ${values.join(source === "range" ? " to " : ", ")}`;
  return [
    answers.length ? answerTable(found) : noAnswer(found),
    answers.length === 1 && listed("Why no further", Object.values(answers[0].beyond).map(whyNot)),
    listed("Take care", cautions(varied)),
    listed("Values that seem safer, and do not pass", firstFew(gaps.map(gapLine))),
    answers.length > 0 && listed("Undecided, and beaten by no answer", firstFew(found.undecided.map(whyNot))),
    listed("Warnings", [...new Set(answers.flatMap((answer) => answer.warnings))]),
    listed(`Tried in ${found.trials.toLocaleString("en")} full checks`, Object.entries(varied).map(tried)),
  ];
}

function update() {
  run.textContent = running ? "Stop" : "Search";
  run.disabled = !Object.keys(state.vary).length;
  if (running) fill(output, quiet("Searching…"));
  else if (state.designed?.key === currentKey()) fill(output, show(state.designed.found));
  else fill(output, state.designed && quiet("The case or the names have changed since the last search."));
}

function placeholder(path) {
  const { field } = locate(path);
  if (field?.usual.length) return "the usual values";
  return field?.range ? "its whole range" : "every choice";
}

function controls() {
  const settings = { label: "Find an input to vary", names: variables, placeholder, most: MOST_NAMES };
  const names = pairs(state.vary, "vary:", settings);
  names.addEventListener("keydown", ({ key, target }) => {
    if (key === "Enter" && target.dataset.field && !running) search();
  });
  return [
    quiet(
      "Find the least size, weakest materials or greatest load that passes. ",
      "Beside a name you may list values, as “230 mm, 345 mm”, or give a range, as “3 m..4 m”.",
    ),
    names,
    element("p", {}, run),
  ];
}

export function startDesign() {
  on("change", () => running && running.key !== currentKey() && stop());
  panel("design", { controls, update });
}
