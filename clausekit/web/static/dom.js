// Making elements. A string is always text; only `fragment` takes HTML, and only what the server has escaped.

const SVG = "http://www.w3.org/2000/svg";

function filled(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") node.addEventListener(name.replace(/^on/, ""), value);
    else if (value === true) node.setAttribute(name, "");
    else if (value !== false && value != null) node.setAttribute(name, value);
  }
  return fill(node, children);
}

/** Replace an element's children. Lists are flattened, and whatever is empty is left out. */
export function fill(node, ...children) {
  node.replaceChildren(...children.flat(Infinity).filter(Boolean));
  return node;
}

/** An HTML element. An attribute that is a function, such as `onclick`, is a listener. */
export const element = (tag, attributes = {}, ...children) => filled(document.createElement(tag), attributes, children);

/** An element of a drawing. */
export const shape = (tag, attributes = {}, ...children) =>
  filled(document.createElementNS(SVG, tag), attributes, children);

/** An element that holds HTML from the server. */
export function fragment(html, attributes = {}, tag = "div") {
  const node = element(tag, attributes);
  node.innerHTML = html;
  return node;
}

export const byId = (id) => document.getElementById(id);
export const button = (label, onclick, attributes = {}) => element("button", { onclick, ...attributes }, label);
export const textButton = (label, onclick) => button(label, onclick, { class: "plain" });
export const division = (kind, ...children) => element("div", { class: kind }, children);
export const quiet = (...text) => element("p", { class: "quiet" }, text);
export const spaced = (name) => name.replaceAll("_", " ");
export const status = (word, kind = word) => element("span", { class: `status ${kind}` }, word);

/** Options for a select, from pairs of a value and its label. */
export const options = (pairs, chosen) =>
  pairs.map(([value, label]) => element("option", { value, selected: value === chosen }, label));

/** A table that scrolls if it is too wide. */
export function table(header, rows) {
  const head = element("tr", {}, header.map((text) => element("th", { scope: "col" }, text)));
  const body = rows.map((cells) => element("tr", {}, cells.map((cell) => element("td", {}, cell))));
  const whole = element("table", { class: "full" }, element("thead", {}, head), element("tbody", {}, body));
  return division("scroll", whole);
}

/** A heading and its list, or nothing if the list is empty. */
export function listed(title, lines) {
  const items = lines.map((line) => element("li", {}, line));
  return items.length > 0 && [element("h3", {}, title), element("ul", {}, items)];
}

/** Errors, each with its place in a file if it has one. */
export function problems(errors) {
  return errors.map((error) =>
    element(
      "div",
      { class: "problem" },
      element("p", {}, error.line > 0 && element("strong", {}, `${error.file}:${error.line}: `), error.message),
      error.text && element("pre", {}, error.text),
      error.hint && quiet(error.hint),
    ),
  );
}
