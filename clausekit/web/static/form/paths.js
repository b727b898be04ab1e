// Finding the field that a path such as `storeys.ground.height` means.

import { known, state } from "../state.js";

export const itemsOf = (owner, name) =>
  Array.isArray(owner[name]) && owner[name].every((item) => item && typeof item === "object") ? owner[name] : [];

/** What results call an item: its name, or else its number. */
export const nameOf = (item, place) => String(item.name ?? "").trim() || String(place + 1);

function within(text, fields, owner, found) {
  for (const field of fields.filter((one) => one.kind === "list")) {
    for (const [place, item] of itemsOf(owner, field.name).entries()) {
      const prefix = `${found.prefix}${field.name}.${nameOf(item, place)}.`;
      if (!text.startsWith(prefix)) continue;
      const kind = `${found.kind}${field.name}.`;
      const key = `${found.key}${field.name}.${place}.`;
      return within(text, field.items, item, { prefix, kind, key, route: [...found.route, [kind, place]] });
    }
  }
  const [name] = text.slice(found.prefix.length).split(" ");
  const field = fields.find((one) => one.name === name);
  return { ...found, name, field, owner, path: found.prefix + name, key: found.key + name };
}

/**
 * Follow the path with which a text begins, such as an error's message. It gives:
 * `owner`, the inputs or the item that would hold the value, and its `name` there; `field`, if the form lists it;
 * `key`, that of its control; and `route`, the kind of each list on the way with the place of the item in it.
 */
export function locate(text) {
  const { inputs } = state.case;
  // A path into a list that is given as a name of its own has its own control, outside the list's table.
  const isOwnName = Object.hasOwn(inputs, text.split(" ")[0]);
  const fields = known.form.fields.filter((field) => !(isOwnName && text.startsWith(`${field.name}.`)));
  return within(text, fields, inputs, { prefix: "", kind: "", key: "", route: [] });
}

/** A path in words. */
export function titleOf(path) {
  const { field, prefix } = locate(path);
  const title = field?.title ?? known.form.names.find((one) => one.name === path)?.title;
  const items = prefix.split(".").filter((_, place) => place % 2);
  return title ? title + (items.length ? ` (${items.join(", ")})` : "") : path;
}

/** Every input that could be varied or plotted: the member's own, then those that its items give. */
export function variables(fields = known.form.fields, owner = state.case.inputs, prefix = "") {
  const single = fields.filter((field) => !["list", "text"].includes(field.kind) && (!prefix || field.name in owner));
  const inItems = fields
    .filter((field) => field.kind === "list")
    .flatMap((list) =>
      itemsOf(owner, list.name).flatMap((item, place) =>
        variables(list.items, item, `${prefix}${list.name}.${nameOf(item, place)}.`),
      ),
    );
  return [...single.map((field) => prefix + field.name), ...inItems];
}
