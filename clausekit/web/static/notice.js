// One line at the foot of the page, for what has just been done or has gone wrong.

import { button, byId, element, fill, problems } from "./dom.js";

const SECONDS_SHOWN = 12;
let timer;

export function dismiss() {
  clearTimeout(timer);
  fill(byId("notice"));
}

function show(...content) {
  dismiss();
  fill(byId("notice"), element("div", {}, content, button("×", dismiss, { "aria-label": "Dismiss" })));
}

/** Say something for a while. With `undo`, offer to take it back. */
export function tell(text, undo) {
  show(element("p", {}, text), undo && button("Undo", () => (dismiss(), undo())));
  timer = setTimeout(() => byId("notice").matches(":hover, :focus-within") || dismiss(), SECONDS_SHOWN * 1000);
}

/** Show errors until they are dismissed. */
export const complain = (errors) => show(element("div", {}, problems(errors.slice(0, 3))));
