// One line at the foot of the page, for what has just been done or has gone wrong.

import { button, byId, element, fill, problems } from "./dom.js";

const SECONDS_SHOWN = 8;
let timer;

export function dismiss() {
  clearTimeout(timer);
  fill(byId("notice"));
}

function show(...content) {
  dismiss();
  fill(byId("notice"), element("div", {}, content, button("×", dismiss, { "aria-label": "Dismiss" })));
}

/** Say something for a while. With `undo`, offer to take it back until the next thing is typed. */
export function tell(text, undo) {
  show(element("p", {}, text), undo && button("Undo", () => (dismiss(), undo())));
  if (undo) byId("form").addEventListener("input", dismiss, { once: true });
  else timer = setTimeout(dismiss, SECONDS_SHOWN * 1000);
}

/** Show errors until they are dismissed. */
export const complain = (errors) => show(element("div", {}, problems(errors.slice(0, 3))));
