// The bar at the top: the set, the member, and a new case.

import { openCase, useMember, useRules } from "./case.js";
import { byId, fill, options } from "./dom.js";
import { known, on, state } from "./state.js";

function draw() {
  const [rules] = state.case.rules.split("+");
  const sets = known.sets.map((set) => [set.id, set.short_title]);
  if (!known.sets.some((set) => set.id === rules)) sets.push([rules, rules]);
  fill(byId("set"), options(sets, rules));
  byId("set").title = known.set?.title ?? "";

  // While a form loads, the list stays as it is, so that the arrow keys can go on through it.
  if (!known.set && !known.errors.length) return;
  const { member } = state.case;
  const members = (known.set?.members ?? []).map((one) => [one.name, one.title]);
  if (member && !members.some(([name]) => name === member)) members.push([member, member]);
  fill(byId("member"), options(members, member));
}

export function startHeader() {
  const startAfresh = () => openCase({ rules: state.case.rules, member: state.case.member }, "The form is new.");
  byId("set").addEventListener("change", (event) => useRules(event.target.value));
  byId("member").addEventListener("change", (event) => useMember(event.target.value));
  byId("new").addEventListener("click", startAfresh);
  on("form", draw);
  on("change", () => {
    document.title = [state.case.title || known.form?.title, "clausekit"].filter(Boolean).join(" · ");
  });
}
