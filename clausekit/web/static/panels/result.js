// The verdict, which is always in sight, and the checks and drawings under it.

import { button, byId, division, element, fill, fragment, problems, quiet, textButton } from "../dom.js";
import { showExamples } from "../examples.js";
import { Follower } from "../follower.js";
import { goToField, mark, placeOf } from "../form/marks.js";
import { titleOf } from "../form/paths.js";
import { post } from "../server.js";
import { known, on, state, stated } from "../state.js";
import { outputOf } from "../tabs.js";
import { makeChoosable } from "./drawings.js";

const MOST_NEEDED = 24;
const MILLISECONDS_OF_PAUSE = 700;

/** `kind` is a verdict, or else "working" or "refused". */
function announce(kind, content) {
  fill(byId("verdict"), content).dataset.verdict = kind;
}

const banner = (word, ...text) =>
  element("p", { class: "verdict" }, element("strong", {}, word), " ", element("span", {}, text));

/** A button for each input that is needed, in the order of the form. */
function needs(needed) {
  const placeInForm = (path) => known.form.fields.findIndex((field) => field.name === path.split(".")[0]);
  const paths = needed.toSorted((one, other) => placeInForm(one) - placeInForm(other));
  const chips = paths.slice(0, MOST_NEEDED).map((path) => button(titleOf(path), () => goToField(path)));
  const more = paths.length > MOST_NEEDED && element("small", {}, `and ${paths.length - MOST_NEEDED} more`);
  return paths.length > 0 && element("p", { class: "needs" }, element("strong", {}, "Needed next:"), chips, more);
}

function welcome() {
  const example = textButton("an example", showExamples);
  const open = textButton("a case file", () => byId("case-file").click());
  const words = ["Fill in the form, and the verdict follows. Or open ", example, " or ", open, "."];
  return element("p", { class: "welcome" }, words);
}

/** Fetch the rest of the notes once the typing has paused, if the case is still the one that they begin. */
function completeLater(notes) {
  const rest = division("output");
  notes.append(rest);
  const follower = new Follower(rest, {
    ask: (question) => post("page/outcome", question),
    show: (outcome) => notes.replaceWith(fragment(outcome.notes)),
  });
  follower.follow(null);
  setTimeout(() => {
    const isCurrent = notes.isConnected && outputOf("result").getAttribute("aria-busy") !== "true";
    if (isCurrent) follower.follow({ case: stated(), whole: true });
  }, MILLISECONDS_OF_PAUSE);
}

function show(outcome) {
  announce(outcome.verdict, fragment(outcome.banner));
  mark([], outcome.needed);
  if (!Object.keys(state.case.inputs).length && outcome.needed.length) {
    return [welcome(), needs(outcome.needed), quiet(known.set.title, ". ", known.set.notice)];
  }
  const checks = fragment(outcome.checks, { class: "checks" });
  const drawings = makeChoosable(fragment(outcome.drawings, { class: "drawings" }));
  const hasItems = drawings.querySelector("[data-item]");
  const notes = fragment(outcome.notes);
  if (outcome.has_more) completeLater(notes);
  return [needs(outcome.needed), hasItems ? [drawings, checks] : [checks, drawings], notes];
}

/** An error's message, which leads to its field if it has one. */
function errorLink(error) {
  const place = placeOf(error);
  if (!place) return error.line ? `${error.file}:${error.line}: ${error.message}` : error.message;
  return textButton(titleOf(place.path) + error.message.slice(place.path.length), () => goToField(place.path));
}

function refuse(errors) {
  const more = errors.length > 1 && `, and ${errors.length - 1} more`;
  announce("refused", banner("NO RESULT", errorLink(errors[0]), more));
  mark(errors, []);
  return problems(errors.map((error) => (placeOf(error) ? { ...error, message: errorLink(error) } : error)));
}

export function startResult() {
  const follower = new Follower(outputOf("result"), {
    ask: (question) => post("page/outcome", question),
    wait: () => announce("working", banner("…", "Working")),
    show,
    refuse,
  });
  on("change", () => {
    if (known.form) return follower.follow({ case: stated() });
    mark([], []);
    if (known.errors.length) follower.rest(refuse(known.errors));
    else follower.follow(null);
  });
}
