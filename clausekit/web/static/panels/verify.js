// The figures of someone's calculation, held against the rules.

import { byId, fragment, problems, quiet } from "../dom.js";
import { Follower } from "../follower.js";
import { errorNote } from "../form/marks.js";
import { pairs } from "../form/pairs.js";
import { post } from "../server.js";
import { known, state, stated } from "../state.js";
import { outputOf, panel } from "../tabs.js";

function controls() {
  const names = () => known.form.names.map((one) => one.name);
  const isCheck = (name) => known.form.names.some((one) => one.name === name && !one.givable);
  const placeholder = (name) => (isCheck(name) ? "pass, or 0.85" : "");
  return [
    quiet("Enter the figures of a calculation, as it prints them and with their units. Each slip is laid to its step."),
    pairs(state.case.claims, "claim:", { label: "Find a value or check to claim", names, placeholder }),
  ];
}

function clearMarks() {
  for (const note of byId("verify").querySelectorAll(".error")) note.remove();
  for (const node of byId("verify").querySelectorAll("[aria-invalid]")) node.removeAttribute("aria-invalid");
}

/** Put each error that names a claim beside it, and give the rest. */
function refuse(errors) {
  const others = errors.filter((error) => {
    const node = error.message.split(/[\s,:]+/).map((word) => byId(`field-claim:${word}`)).find(Boolean);
    node?.setAttribute("aria-invalid", "true");
    node?.closest(".field").append(errorNote(error.message, error.hint));
    return !node;
  });
  return problems(others);
}

export function startVerify() {
  const follower = new Follower(outputOf("verify"), {
    ask: (question) => post("page/verify", question),
    show: ({ html }) => fragment(html),
    wait: clearMarks,
    refuse,
  });
  panel("verify", {
    controls,
    update() {
      if (Object.keys(stated().claims).length) return follower.follow({ case: stated() });
      clearMarks();
      follower.rest();
    },
  });
}
