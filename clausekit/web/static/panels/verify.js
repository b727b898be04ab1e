// The figures of someone's calculation, held against the rules.

import { fragment, quiet } from "../dom.js";
import { Follower } from "../follower.js";
import { pairs } from "../form/pairs.js";
import { post } from "../server.js";
import { known, state, stated } from "../state.js";
import { outputOf, panel } from "../tabs.js";

function controls() {
  const names = () => known.form.names.map((one) => one.name);
  const placeholder = (name) => (known.form.names.find((one) => one.name === name)?.givable === false ? "pass, or 0.85" : "");
  return [
    quiet("Enter the figures of a calculation, as it prints them and with their units. Each slip is laid to its own step."),
    pairs(state.case.claims, "claim:", { label: "Find a value or check to claim", names, placeholder }),
  ];
}

export function startVerify() {
  const follower = new Follower(outputOf("verify"), {
    ask: (question) => post("page/verify", question),
    show: ({ html }) => fragment(html),
  });
  panel("verify", {
    controls,
    update: () => (Object.keys(stated().claims).length ? follower.follow({ case: stated() }) : follower.rest()),
  });
}
