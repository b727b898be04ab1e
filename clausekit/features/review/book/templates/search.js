"use strict";
// ENTRIES, from search-index.js, holds the address, place, title and text of each part of the book.
const MOST_RESULTS = 100;
const SPELT = "alpha beta gamma delta epsilon zeta eta theta lambda mu nu xi pi rho sigma tau phi chi psi omega";
const GREEK = new Map(SPELT.split(" ").map((name, index) => [name, "αβγδεζηθλμνξπρστϕχψω"[index]]));
const box = document.querySelector("input[name=q]");
const fold = (text) => text.toLowerCase().replace(/[_\s]/g, " ");
const folded = ENTRIES.map((entry) => entry.slice(1).map(fold));

function score([place, title, text], words, phrase) {
  if (!words.every((word) => place.includes(word) || title.includes(word) || text.includes(word))) return 0;
  const inTitle = words.filter((word) => title.includes(word)).length / words.length;
  const isNamed = place === phrase || [" ", ",", ":"].some((stop) => `${title} `.startsWith(phrase + stop));
  return 1 + 8 * isNamed + 2 * inTitle + (title.includes(phrase) ? 4 : text.includes(phrase));
}

function element(tag, ...children) {
  const made = document.createElement(tag);
  made.append(...children);
  return made;
}

function excerpt(title, text, words, phrase) {
  const found = !fold(title).includes(phrase) && [phrase, ...words].find((one) => fold(text).includes(one));
  if (!found) return [text.slice(0, 180) + (text.length > 180 ? "…" : "")];
  const at = fold(text).indexOf(found);
  const [start, end] = [Math.max(at - 70, 0), at + found.length];
  const after = text.slice(end, end + 110) + (text.length > end + 110 ? "…" : "");
  return [(start ? "…" : "") + text.slice(start, at), element("mark", text.slice(at, end)), after];
}

function show() {
  const words = fold(box.value).split(" ").filter(Boolean).map((word) => GREEK.get(word) || word);
  const phrase = words.join(" ");
  const scored = words.length ? folded.map((entry, index) => [score(entry, words, phrase), index]) : [];
  const found = scored.filter(([points]) => points).sort((a, b) => b[0] - a[0] || a[1] - b[1]);
  const items = found.slice(0, MOST_RESULTS).map(([, index]) => {
    const [address, place, title, text] = ENTRIES[index];
    const link = Object.assign(element("a", title), { href: address });
    return element("li", link, " ", element("small", place), element("div", ...excerpt(title, text, words, phrase)));
  });
  document.getElementById("results").replaceChildren(...items);
  const more = found.length > MOST_RESULTS ? `; the first ${MOST_RESULTS} are shown` : "";
  const count = found.length ? `${found.length} found${more}.` : "Nothing holds all of those words.";
  document.getElementById("count").textContent = words.length ? count : "Type in the box above.";
}

box.value = new URLSearchParams(location.search).get("q") || "";
box.addEventListener("input", show);
box.focus();
show();
