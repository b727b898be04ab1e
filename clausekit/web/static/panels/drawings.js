// Choosing an item in a drawing, by pointer or by keyboard.

import { quiet, shape } from "../dom.js";
import { chooseItems } from "../form/marks.js";
import { openWorking } from "./working.js";

function choose(node) {
  chooseItems(node.dataset.item);
  openWorking(node.dataset.item);
}

/** A drawing is one stop for the Tab key, and the arrow keys go through its items. */
function move(event, items) {
  if (["Enter", " "].includes(event.key)) {
    event.preventDefault();
    return choose(event.target);
  }
  const step = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 }[event.key];
  if (!step) return;
  event.preventDefault();
  const next = items.at((items.indexOf(event.target) + step) % items.length);
  event.target.setAttribute("tabindex", -1);
  next.setAttribute("tabindex", 0);
  next.focus();
}

function prepare(drawing) {
  const items = [...drawing.querySelectorAll("[data-item]")];
  if (items.length) drawing.setAttribute("role", "group");
  for (const node of items) {
    const name = node.dataset.item.replaceAll(".", " ").trim();
    // A wall in plan is too thin for a finger, so an unseen outline widens it.
    const reach = node.firstElementChild.cloneNode();
    reach.setAttribute("class", "reach");
    node.append(reach, shape("title", {}, name));
    node.setAttribute("role", "button");
    node.setAttribute("tabindex", node === items[0] ? 0 : -1);
    node.addEventListener("click", () => choose(node));
    node.addEventListener("keydown", (event) => move(event, items));
  }
}

/** Make each coloured item in some drawings open its working. */
export function makeChoosable(drawings) {
  drawings.querySelectorAll("figure > svg").forEach(prepare);
  if (drawings.querySelector("[data-item]")) drawings.append(quiet("Choose a coloured part to see its working."));
  return drawings;
}
