// Rows of a name and a value, to which any name can be added: claims, values given for rules, and the like.

import { button, division, element, fill } from "../dom.js";
import { changed } from "../state.js";
import { fieldRow, plainField } from "./control.js";
import { titleOf } from "./paths.js";

/** A box that suggests names by their titles, and calls `use` with the one that is entered. */
export function namePicker(id, label, action, names, use) {
  const suggestions = element("datalist", { id: `${id}-names` });
  const suggest = () => fill(suggestions, names().map((name) => element("option", { value: name }, titleOf(name))));
  const box = element("input", { id, list: suggestions.id, "aria-label": label, placeholder: label, onfocus: suggest });
  box.autocapitalize = box.autocomplete = "off";
  const enter = () => {
    const typed = box.value.trim();
    const titled = names().find((name) => titleOf(name).toLowerCase() === typed.toLowerCase());
    box.value = "";
    if (typed) use(names().includes(typed) ? typed : (titled ?? typed));
  };
  box.addEventListener("keydown", (event) => event.key === "Enter" && enter());
  // A suggestion that is picked needs no second step.
  box.addEventListener("input", (event) => event.inputType === "insertReplacementText" && enter());
  return division("picker", box, suggestions, button(action, enter));
}

/**
 * An editor for the entries of `owner`, whose controls have the keys `prefix` + name.
 * `names` gives those to suggest. A name that `isElsewhere` has its own control, to which `goTo` leads.
 */
export function pairs(owner, prefix, settings) {
  const { label, names, placeholder = () => "", isElsewhere = () => false, goTo, most = Infinity } = settings;
  const rows = division("fields");
  const picker = namePicker(`add-${prefix.replace(":", "") || "input"}`, label, "Add", names, add);
  const own = () => Object.keys(owner).filter((name) => !isElsewhere(name));

  function row(name) {
    const field = { ...plainField(name, titleOf(name)), placeholder: placeholder(name) };
    const after = button("×", () => remove(name), { class: "plain", "aria-label": `Remove ${field.title}` });
    return fieldRow(field, owner, prefix + name, { keepsBlank: true, after });
  }

  function draw() {
    fill(rows, own().map(row));
    picker.hidden = own().length >= most;
  }

  function add(name) {
    if (isElsewhere(name)) return goTo(name);
    owner[name] ??= "";
    draw();
    changed();
    document.getElementById(`field-${prefix}${name}`)?.focus();
  }

  function remove(name) {
    delete owner[name];
    draw();
    changed();
    picker.querySelector("input").focus();
  }

  draw();
  return division("pairs", rows, picker);
}
