// The box or list in which one value is entered, and the words that explain it.

import { division, element, fragment, options, spaced } from "../dom.js";
import { changed } from "../state.js";

const TRUTHS = { true: "yes", false: "no" };

export const isGiven = (value) => value != null && value !== "";
const asText = (value) => (typeof value === "object" && value ? JSON.stringify(value) : String(value ?? ""));

/** A field for a name that the form does not list. */
export const plainField = (name, title = name) => ({ name, title, kind: "text", choices: {}, usual: [] });

const labelOf = ({ title, symbol }) => [title, symbol && ["\u00a0", fragment(symbol, { class: "symbol" }, "span")]];

function rangeText({ range, unit }) {
  const [low, high] = (range ?? []).map((end) => (end === null ? null : Number(end.toPrecision(6))));
  const ends = [low != null && `from ${low}`, high != null && `up to ${high}`].filter(Boolean).join(" ");
  if (!unit) return ends && `A number ${ends}.`;
  return ends ? `With its unit, ${ends} ${unit}.` : `With its unit, such as ${unit}.`;
}

/** What a field means, what it takes, and what is done without it. */
function helpOf(field, value) {
  const meaning = field.choices[value] && `‘${spaced(value)}’: ${field.choices[value].replace(/\.$/, "")}.`;
  const fallback = field.default && `If left out: ${field.default}.`;
  return [field.says, meaning, rangeText(field), fallback].filter(Boolean).join(" ");
}

function chooser(field, value, isInTable) {
  const labelled = ([name, means]) => [name, means && !isInTable ? `${spaced(name)} – ${means}` : spaced(name)];
  const choices = field.kind === "boolean" ? Object.entries(TRUTHS) : Object.entries(field.choices).map(labelled);
  // A file may spell a choice in its own way, and what it says must still be seen.
  if (value && !choices.some(([name]) => name === value)) choices.push([value, value]);
  const fallback = TRUTHS[field.default] ?? spaced(field.default.replaceAll("'", ""));
  return element("select", {}, options([["", fallback && !isInTable ? `(${fallback})` : ""], ...choices], value));
}

/**
 * A control that edits `owner[field.name]`. `key` is how marks find it.
 * A blank takes the name out of its owner, unless `keepsBlank`.
 */
export function control(field, owner, key, { label, keepsBlank = false } = {}) {
  const value = asText(owner[field.name]);
  const typing = { autocomplete: "off", autocapitalize: "off", autocorrect: "off", spellcheck: "false" };
  const node = ["choice", "boolean"].includes(field.kind)
    ? chooser(field, value, Boolean(label))
    : element("input", { value, placeholder: field.placeholder ?? field.unit, ...typing });
  node.id = `field-${key}`;
  node.dataset.field = key;
  node.dataset.title = field.title;
  if (label) node.setAttribute("aria-label", label);
  const describe = () => {
    node.setAttribute("aria-description", helpOf(field, node.value));
    // A cell is as wide as its value, so that no unit is hidden.
    if (label && node.type === "text") node.size = Math.max(node.value.length - 1, 3);
  };
  describe();
  node.addEventListener("input", () => {
    if (node.value === "" && !keepsBlank) delete owner[field.name];
    else owner[field.name] = node.value;
    describe();
    changed();
  });
  return node;
}

/** A control with its label beside it, and room for an error below. */
export function fieldRow(field, owner, key, { keepsBlank, after } = {}) {
  const node = control(field, owner, key, { keepsBlank });
  return division("field", element("label", { for: node.id }, labelOf(field)), node, after);
}
