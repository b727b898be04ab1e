// A list of items as a table. The lists inside the item that is chosen follow it, each as a table of its own.

import { offerUndo } from "../case.js";
import { button, division, element, fill, options, spaced, table } from "../dom.js";
import { changed, save, state } from "../state.js";
import { control, isGiven, plainField } from "./control.js";
import { itemsOf, nameOf } from "./paths.js";

function unusedName(items, stem) {
  const taken = new Set(items.map(nameOf));
  let number = items.length + 1;
  while (taken.has(`${stem}${number}`)) number += 1;
  return `${stem}${number}`;
}

const LONGEST_HEADING = 18;

/** A long title would make its column too wide, so the input's name stands for it. */
const headingOf = ({ name, title }) =>
  title.length > LONGEST_HEADING ? name[0].toUpperCase() + spaced(name.slice(1)) : title;

class ListEditor {
  /** `above` has the `kind` and `key` of the item that holds the list, and its `name` for a heading. */
  constructor(field, owner, above) {
    Object.assign(this, { field, owner, above });
    this.kind = `${above.kind}${field.name}.`;
    this.key = above.key + field.name;
    this.inner = field.items.filter((one) => one.kind === "list");
    this.below = division("below");
    this.node = division("list");
    this.draw();
  }

  get items() {
    return itemsOf(this.owner, this.field.name);
  }

  get chosen() {
    return Math.min(state.selected[this.kind] ?? 0, this.items.length - 1);
  }

  /** The main inputs, those that were asked for, and every other that any item gives. */
  columns() {
    const given = this.items.flatMap((item) => Object.keys(item).filter((name) => isGiven(item[name])));
    const names = new Set([...(state.columns[this.kind] ?? []), ...given]);
    const listed = this.field.items.filter((one) => one.kind !== "list" && (one.main || names.has(one.name)));
    const others = [...names].filter((name) => name !== "name" && !this.field.items.some((one) => one.name === name));
    return [plainField("name", "Name"), ...listed, ...others.map((name) => plainField(name))];
  }

  draw() {
    const columns = this.columns();
    const title = this.field.title + (this.above.name ? `: ${this.above.name}` : "");
    const add = button("Add", () => this.insert({}, this.items.length), { "aria-label": `Add to ${title}` });
    add.id = `field-${this.key}`;
    Object.assign(add.dataset, { field: this.key, title });
    add.setAttribute("aria-description", this.field.says);
    const heading = division("heading", element("h3", {}, title), add, this.columnPicker(columns));
    const own = division("field", heading, this.items.length > 0 && this.table(columns, title));
    fill(this.node, own, this.below);
    this.drawBelow();
  }

  columnPicker(columns) {
    const others = this.field.items.filter((one) => one.kind !== "list" && !columns.includes(one));
    if (!others.length || !this.items.length) return null;
    const groups = [...Map.groupBy(others, (one) => one.option_title || "Other inputs")].map(([label, fields]) =>
      element("optgroup", { label }, options(fields.map((one) => [one.name, one.title]))),
    );
    const picker = element("select", { "aria-label": "Another column" }, options([["", "Another column…"]]), groups);
    const show = () => {
      if (!picker.value) return;
      (state.columns[this.kind] ??= []).push(picker.value);
      this.redraw(`${this.chosen}.${picker.value}`);
    };
    // The arrow keys change a closed list at every step, so from them a choice waits for Enter.
    let isStepping = false;
    picker.addEventListener("keydown", (event) => (event.key === "Enter" ? show() : (isStepping = event.key !== " ")));
    picker.addEventListener("keyup", () => (isStepping = false));
    picker.addEventListener("change", () => isStepping || show());
    return picker;
  }

  table(columns, title) {
    const heads = columns.map((one) => element("th", { scope: "col", title: one.title }, headingOf(one)));
    const head = element("tr", {}, this.inner.length > 0 && element("td"), heads, element("td"));
    const body = element("tbody", {}, this.items.map((item, place) => this.row(item, place, columns)));
    return division("grid", element("table", { "aria-label": title }, element("thead", {}, head), body));
  }

  row(item, place, columns) {
    const name = nameOf(item, place);
    const cells = columns.map((one) =>
      element("td", {}, control(one, item, `${this.key}.${place}.${one.name}`, { label: `${one.title} of ${name}` })),
    );
    cells[0].addEventListener("input", () => this.drawBelow());
    const copy = button("Copy", () => this.insert(item, place + 1), { class: "plain", "aria-label": `Copy ${name}` });
    const remove = button("×", () => this.remove(place), { class: "plain", "aria-label": `Remove ${name}` });
    const row = element("tr", {}, cells, element("td", { class: "ends" }, copy, remove));
    if (!this.inner.length) return row;

    const open = element("input", { type: "radio", name: this.key, "aria-label": `Open ${name}` });
    open.checked = place === this.chosen;
    open.addEventListener("change", () => this.choose(place));
    row.addEventListener("click", (event) => event.target.closest("button") || open.checked || open.click());
    row.prepend(element("td", {}, open));
    return row;
  }

  drawBelow() {
    const item = this.items[this.chosen];
    const name = item && [this.above.name, nameOf(item, this.chosen)].filter(Boolean).join(", ");
    const above = { kind: this.kind, key: `${this.key}.${this.chosen}.`, name };
    fill(this.below, item && this.inner.map((field) => new ListEditor(field, item, above).node));
    this.node.dispatchEvent(new Event("drawn", { bubbles: true }));
  }

  choose(place) {
    state.selected[this.kind] = place;
    this.drawBelow();
    save();
  }

  insert(model, place) {
    const stem = model.name ? `${String(model.name).replace(/[\s\d]+$/, "")} `.trimStart() : "";
    const item = { ...structuredClone(model), name: unusedName(this.items, stem) };
    this.owner[this.field.name] = this.items.toSpliced(place, 0, item);
    state.selected[this.kind] = place;
    this.redraw(`${place}.name`);
    document.activeElement.select();
  }

  remove(place) {
    offerUndo(`Removed ${nameOf(this.items[place], place)}.`);
    this.owner[this.field.name] = this.items.toSpliced(place, 1);
    if (!this.items.length) delete this.owner[this.field.name];
    this.redraw();
  }

  /** Draw the table again after a change, and put the focus in one of its cells or on its button. */
  redraw(cell) {
    this.draw();
    changed();
    document.getElementById(cell ? `field-${this.key}.${cell}` : `field-${this.key}`).focus();
  }
}

export const listEditor = (field, owner) => new ListEditor(field, owner, { kind: "", key: "", name: "" }).node;
