// Drawing a plot: a curve for each set, the limit, and under them a band that says what governs where.

import { element, shape, spaced } from "../dom.js";

const [WIDTH, LEFT, RIGHT, TOP, BOTTOM] = [720, 48, 704, 14, 270];
const [BANDS_START, BAND_STEP, BAND_HEIGHT] = [BOTTOM + 62, 44, 20];
const HIGHEST = 3;
const LETTER_WIDTH = 6.4;

/** Runs of neighbouring points that have the same verdict and the same governing check. */
export function stretches(points) {
  const runs = [];
  for (const point of points) {
    const last = runs.at(-1)?.[0];
    if (last && ["verdict", "check", "clause"].every((key) => last[key] === point[key])) runs.at(-1).push(point);
    else runs.push([point]);
  }
  return runs;
}

/** Round values across a range. */
function ticks(low, high) {
  const rough = (high - low) / 7;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = [1, 2, 5, 10].map((digit) => digit * power).find((size) => size >= rough);
  const first = Math.ceil(low / step - 1e-9);
  const count = Math.floor(high / step + 1e-9) - first + 1;
  return Array.from({ length: count }, (_, at) => Number(((first + at) * step).toPrecision(10)));
}

function scalesOf(plot) {
  const margin = plot.choices.length ? 0.5 : 0;
  const [low, high] = [plot.ends[0] - margin, plot.ends[1] + margin];
  const greatest = Math.max(...plot.curves.flatMap((curve) => curve.points.map((point) => point.utilisation ?? 0)));
  const top = Math.min(Math.max(1.2, greatest * 1.06), HIGHEST);
  return {
    low,
    high,
    top,
    x: (value) => LEFT + ((value - low) / (high - low)) * (RIGHT - LEFT),
    y: (value) => BOTTOM - (Math.min(value, top) / top) * (BOTTOM - TOP),
  };
}

const line = (kind, x1, y1, x2, y2) => shape("line", { class: kind, x1, y1, x2, y2 });
const text = (words, x, y, anchor, kind) => shape("text", { x, y, "text-anchor": anchor, class: kind }, String(words));

function axes(plot, { x, y, low, high, top }) {
  const across = plot.choices.length ? [...plot.choices.keys()] : ticks(low, high);
  const label = (at) => text(plot.choices.length ? spaced(plot.choices[at]) : at, x(at), BOTTOM + 17, "middle");
  const heading = text("Utilisation", 0, 0, "middle");
  heading.setAttribute("transform", `translate(12 ${(TOP + BOTTOM) / 2}) rotate(-90)`);
  const isInSight = plot.current !== null && plot.current >= low && plot.current <= high;
  const side = x(plot.current) > RIGHT - 70 ? -1 : 1;
  return [
    ticks(0, top).map((at) => [line("rule", LEFT, y(at), RIGHT, y(at)), text(at, LEFT - 6, y(at) + 4, "end")]),
    across.map((at) => [line("axis", x(at), BOTTOM, x(at), BOTTOM + 4), label(at)]),
    line("axis", LEFT, BOTTOM, RIGHT, BOTTOM),
    heading,
    text(plot.unit ? `${plot.title} [${plot.unit}]` : plot.title, (LEFT + RIGHT) / 2, BOTTOM + 36, "middle"),
    line("limit", LEFT, y(1), RIGHT, y(1)),
    text("Limit", LEFT + 4, y(1) - 5, "start", "limit"),
    isInSight && line("current", x(plot.current), TOP, x(plot.current), BOTTOM),
    isInSight && text("This case", x(plot.current) + 5 * side, TOP + 10, side > 0 ? "start" : "end"),
  ];
}

/** A curve is solid only between points that pass. One that is too high for the plot is drawn at its top. */
function curveOf(plot, { points }, { x, y }) {
  const hasRatio = (point) => point.utilisation !== null;
  const pieces = points.slice(1).map((point, at) => {
    const before = points[at];
    const kind = point.verdict === "pass" && before.verdict === "pass" ? "curve" : "curve broken";
    const isJoined = !plot.choices.length && hasRatio(point) && hasRatio(before);
    return isJoined && line(kind, x(before.x), y(before.utilisation), x(point.x), y(point.utilisation));
  });
  const dots = points.filter(hasRatio).map((point) => {
    const place = { class: "dot", cx: x(point.x), cy: y(point.utilisation), r: plot.choices.length ? 5 : 1.5 };
    return shape("circle", place, shape("title", {}, `${point.text}: ${point.verdict}, ${point.shown}`));
  });
  return [pieces, dots];
}

function bandOf(curve, place, { x, low, high }) {
  const top = BANDS_START + place * BAND_STEP;
  const runs = stretches(curve.points);
  const edges = [low, ...runs.slice(1).map((run, at) => (runs[at].at(-1).x + run[0].x) / 2), high].map(x);
  const parts = runs.map(([{ verdict, check, clause }], at) => {
    const width = edges[at + 1] - edges[at];
    const labels = [`${verdict}: ${check} ${clause}`, `${verdict}: ${clause || check}`, clause, verdict];
    const label = labels.find((words) => words && words.length * LETTER_WIDTH < width);
    const box = shape("rect", { x: edges[at], y: top, width, height: BAND_HEIGHT });
    const words = label && text(label, edges[at] + width / 2, top + 14, "middle");
    return shape("g", { class: `band ${verdict}` }, box, words, shape("title", {}, labels[0]));
  });
  const key = [line("curve", LEFT, top - 9, LEFT + 22, top - 9), text(curve.title, LEFT + 28, top - 5, "start", "key")];
  return [key, parts];
}

export function chart(plot) {
  const scales = scalesOf(plot);
  const sets = plot.curves.map((curve, place) =>
    shape("g", { class: `set set-${place}` }, curveOf(plot, curve, scales), bandOf(curve, place, scales)),
  );
  const viewBox = `0 0 ${WIDTH} ${BANDS_START + plot.curves.length * BAND_STEP - 16}`;
  const label = `Utilisation against ${plot.title}. The table below says the same.`;
  const drawing = shape("svg", { class: "chart", viewBox, role: "img", "aria-label": label }, axes(plot, scales), sets);
  return element("figure", {}, drawing);
}
