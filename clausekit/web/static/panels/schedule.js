// A schedule of members, checked by the set and as the member that the page has.

import { button, division, element, fill, problems, quiet, status, table, textButton } from "../dom.js";
import { download, onChosen } from "../files.js";
import { errorsOf, upload } from "../server.js";
import { changed, keep, known, recall, state } from "../state.js";
import { outputOf, panel, showTab } from "../tabs.js";

const KEY = "clausekit schedule";
const output = outputOf("schedule");
const ENDINGS = ".csv,.tsv,.xlsx,.parquet";
const chooser = element("input", { type: "file", id: "schedule-file", accept: ENDINGS, hidden: true });
let dropped = null; // the file itself, which a reload does not keep
let latest = recall(KEY); // the file's name, what it was checked by, and its answer or errors once they have come

function basis() {
  const { rules, member, reading } = state.case;
  return { rules, member, reading };
}

const currentKey = () => JSON.stringify([basis(), known.revision]);

export async function checkSchedule(file) {
  dropped = file;
  const own = (latest = { name: file.name, key: currentKey() });
  showTab("schedule");
  own.answer = await upload("page/schedule", file, basis()).catch((error) => ({ errors: errorsOf(error) }));
  if (latest !== own) return;
  if (!keep(KEY, latest)) keep(KEY, null);
  changed();
}

function saveResults({ file, name }) {
  download(new Blob([Uint8Array.from(atob(file), (letter) => letter.charCodeAt(0))]), name);
}

/** The first column, which names the row, then the results, then the rest. */
function rowsTable({ header, rows }) {
  const verdict = header.lastIndexOf("verdict");
  const places = header.map((_, place) => place);
  const order = verdict > 0 ? [0, ...places.slice(verdict), ...places.slice(1, verdict)] : places;
  const cell = (row, place) => {
    if (place === verdict) return row[place] && status(row[place], { error: "fail" }[row[place]]);
    const ratio = place === verdict + 1 ? Number(row[place] || NaN) : NaN;
    // A failing 1.0004 must not show as 1.000.
    return Number.isNaN(ratio) ? row[place] : (ratio > 1 + 1e-9 ? Math.max(ratio, 1.001) : ratio).toFixed(3);
  };
  return table(order.map((place) => header[place]), rows.map((row) => order.map((place) => cell(row, place))));
}

function show({ name, answer }) {
  if (!answer) return quiet(`Checking ${name}…`);
  if (answer.errors) return problems(answer.errors);
  const total = Object.values(answer.counts).reduce((sum, count) => sum + count);
  const counts = Object.entries(answer.counts).filter(([, count]) => count);
  return [
    element("h2", {}, name),
    element(
      "p",
      { class: "row" },
      counts.map(([verdict, count]) => status(`${count} ${verdict}`, { error: "fail" }[verdict] ?? verdict)),
      button("Save the results", () => saveResults(answer), { class: "primary" }),
    ),
    rowsTable(answer),
    total > answer.rows.length && quiet(`These are the first ${answer.rows.length} rows. Save them to see all.`),
    element("h3", {}, "Summary"),
    element("pre", {}, answer.summary),
  ];
}

function controls() {
  const choose = textButton("choose a file", () => chooser.click());
  return division(
    "drop",
    element("p", {}, "Drop a schedule here in CSV, XLSX or Parquet, or ", choose, "."),
    quiet(`Each row is checked as: ${known.form.title}. Headers are the inputs' names, such as “Height (m)”.`),
    chooser,
  );
}

function update() {
  if (!latest) fill(output);
  else if (latest.key === currentKey()) fill(output, show(latest));
  else if (dropped) checkSchedule(dropped);
  else fill(output, quiet(`${latest.name} was checked by other rules, or as another member. Drop it in again.`));
}

export function startSchedule() {
  onChosen(chooser, checkSchedule);
  panel("schedule", { controls, update });
}
