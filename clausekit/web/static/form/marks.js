// Showing on the form what is wrong and what is still needed, and going to a field.

import { byId, element } from "../dom.js";
import { known, redraw, state } from "../state.js";
import { locate } from "./paths.js";

let shown = { errors: [], needed: [] };

const controlAt = (key) => byId(`field-${key}`);

/** Where an error belongs, with its message in the form's own words; or null if it is about no one field. */
export function placeOf(error) {
  if (!known.form || error.line) return null;
  const place = locate(error.message);
  if (!place.field && !Object.hasOwn(place.owner, place.name)) return null;
  return { ...place, message: (place.field?.title ?? place.name) + error.message.slice(place.path.length) };
}

/** The controls that an error is about: its own, or else each that its message names. */
function controlsOf(error, place) {
  if (place) return [controlAt(place.key)];
  return error.code === "input-impossible" ? error.message.match(/\w+/g).map(controlAt) : [];
}

function open(node) {
  const section = node.closest("details");
  if (section) section.open = true;
}

export const errorNote = (message, hint) =>
  element("p", { class: "error" }, message.replace(/\.?$/, ". "), element("span", {}, hint));

function markError(error, number) {
  const place = placeOf(error);
  const controls = controlsOf(error, place).filter(Boolean);
  const note = errorNote(place?.message ?? error.message, error.hint);
  note.id = `error-${number}`;
  controls[0]?.closest(".field").append(note);
  for (const node of controls) {
    node.setAttribute("aria-invalid", "true");
    node.setAttribute("aria-errormessage", note.id);
    open(node);
  }
}

/** Put the latest marks on the form, as after a part of it is drawn. */
export function drawMarks() {
  const form = byId("form");
  for (const note of form.querySelectorAll(".error")) note.remove();
  for (const node of form.querySelectorAll("[aria-invalid], .needed")) {
    node.removeAttribute("aria-invalid");
    node.removeAttribute("aria-errormessage");
    node.classList.remove("needed");
  }
  if (!known.form) return;
  shown.errors.forEach(markError);
  for (const node of shown.needed.map((path) => controlAt(locate(path).key)).filter(Boolean)) {
    node.classList.add("needed");
    open(node);
  }
}

export function mark(errors, needed) {
  shown = { errors, needed };
  drawMarks();
}

/** Open the items on the way to a path, so that their tables show. */
export function chooseItems(path) {
  const route = locate(path).route.filter(([kind, place]) => (state.selected[kind] ?? 0) !== place);
  Object.assign(state.selected, Object.fromEntries(route));
  if (route.length) redraw();
}

/** Put the focus in the field of a path, first making room for it if the form has none. */
export function goToField(path) {
  const place = locate(path);
  chooseItems(path);
  if (!controlAt(place.key)) {
    if (place.route.length) (state.columns[place.kind] ??= []).push(place.name);
    else state.case.inputs[path] ??= "";
    redraw();
  }
  const node = controlAt(place.key);
  open(node);
  node.focus();
  node.scrollIntoView({ block: "center" });
}
