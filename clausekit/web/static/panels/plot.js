// The utilisation against one input, under each set.

import { division, element, fill, options, quiet, status, table } from "../dom.js";
import { Follower } from "../follower.js";
import { isGiven } from "../form/control.js";
import { locate, titleOf, variables } from "../form/paths.js";
import { post } from "../server.js";
import { changed, state, stated } from "../state.js";
import { outputOf, panel } from "../tabs.js";
import { chart, stretches } from "./chart.js";
import { chosenSets, editionChooser } from "./editions.js";

const select = element("select", { id: "plot-input" });
const ends = ["plot-from", "plot-to"].map((id) => element("input", { id, autocapitalize: "off" }));
const editions = editionChooser();

/** Offer every input, and keep to the one that is chosen while the case has it. */
function drawChoices() {
  const paths = variables();
  const isNumberGiven = (path) => locate(path).field.range && isGiven(state.case.inputs[path]);
  if (!paths.includes(state.plot.path)) state.plot = { path: paths.find(isNumberGiven) ?? paths[0], ends: ["", ""] };
  if (paths.join() !== [...select.options].map((option) => option.value).join()) {
    fill(select, options(paths.map((path) => [path, titleOf(path)])));
  }
  select.value = state.plot.path;
  for (const [at, box] of ends.entries()) {
    if (box.value !== state.plot.ends[at]) box.value = state.plot.ends[at];
    box.parentElement.hidden = !state.plot.path || !locate(state.plot.path).field.range;
  }
}

function show(plot) {
  for (const [at, box] of ends.entries()) box.placeholder = `${plot.ends[at]} ${plot.unit}`;
  const rows = plot.curves.flatMap((curve) =>
    stretches(curve.points).map((points, place) => {
      const [first, last] = [points[0], points.at(-1)];
      const values = plot.choices.length ? points.map((point) => point.text).join(", ") : span(first.text, last.text);
      const set = place === 0 && element("strong", {}, curve.title);
      return [set, values, status(first.verdict), span(first.shown, last.shown), first.check, first.clause];
    }),
  );
  return [
    chart(plot),
    table(["Rules", plot.title, "Verdict", "Utilisation", "Governed by", "Clause"], rows),
    quiet(
      "Each point is a full check, with all else as in the case. Between two points nothing was checked. ",
      "A curve is thin where the case does not pass, which a limit can cause below a utilisation of 1.",
    ),
  ];
}

const span = (first, last) => [...new Set([first, last])].filter(Boolean).join(" to ");

function controls() {
  const labelled = (text, node) => element("label", {}, text, node);
  fill(select);
  return [
    division("row", labelled("Against", select), labelled("From", ends[0]), labelled("To", ends[1])),
    editions(),
  ];
}

export function startPlot() {
  const follower = new Follower(outputOf("plot"), { ask: (question) => post("page/plot", question), show });
  select.addEventListener("change", () => {
    state.plot = { path: select.value, ends: ["", ""] };
    changed();
  });
  for (const [at, box] of ends.entries()) {
    box.addEventListener("input", () => {
      state.plot.ends[at] = box.value;
      changed();
    });
  }
  panel("plot", {
    controls,
    update() {
      drawChoices();
      if (state.plot.path) follower.follow({ case: stated(), others: chosenSets(), ...structuredClone(state.plot) });
      else follower.rest(quiet("This member has no input to plot."));
    },
  });
}
