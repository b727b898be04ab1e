// Putting another case, set or member in the page.

import { tell } from "./notice.js";
import { errorsOf, get } from "./server.js";
import { forgetViews, known, redraw, state } from "./state.js";

let latest = 0;

/** Fetch the case's set and form. `earlier` is the case before its set was changed, if it has just been. */
export async function loadForm(earlier = null) {
  const turn = ++latest;
  const found = { set: null, form: null, errors: [] };
  Object.assign(known, found);
  redraw();
  let { rules, member } = state.case;
  try {
    found.set = await get("page/members", { rules });
    const names = found.set.members.map((one) => one.name);
    if (!member || (earlier && !names.includes(member))) member = names[0];
    found.form = await get("page/form", { rules, member });
  } catch (error) {
    found.errors = errorsOf(error);
  }
  if (turn !== latest) return;
  if (member !== state.case.member) {
    setAside(earlier);
    if (earlier) offerUndo(`This set has no member called ${earlier.member}, so the form is new.`, earlier);
    state.case = whole({ rules, member });
    forgetViews();
  }
  Object.assign(known, found);
  redraw();
}

/** A case with every part that the page edits, and with `accept` as names and reasons. */
function whole(data) {
  const accept = Array.isArray(data.accept) ? Object.fromEntries(data.accept.map((name) => [name, ""])) : data.accept;
  return structuredClone({ ...data, inputs: data.inputs ?? {}, claims: data.claims ?? {}, accept: accept ?? {} });
}

const hasWork = (data) => Boolean(data) && Object.keys(data.inputs).length > 0;

/** Keep a case for when its member is chosen again. */
function setAside(data) {
  if (hasWork(data)) state.drafts[data.member] = data;
}

/** Say what is about to change, and offer to bring the present case back. */
export function offerUndo(text, earlier = state.case) {
  const kept = structuredClone(earlier);
  if (hasWork(kept)) tell(text, () => openCase(kept, "Undone."));
}

/** Replace the case. `what` says what was done, where that takes the place of some work. */
export function openCase(data, what) {
  if (what) offerUndo(what);
  setAside(state.case);
  delete state.drafts[data.member];
  if (data.member !== state.case?.member || data.rules !== state.case?.rules) forgetViews();
  state.trail = [];
  state.case = whole(data);
  return loadForm();
}

/** Turn to another member, as it was last left. */
export const useMember = (member) => openCase({ ...state.drafts[member], rules: state.case.rules, member });

/** Check the same inputs by other rules. If those have no such member, the form is new. */
export function useRules(rules) {
  const earlier = structuredClone(state.case);
  state.case.rules = rules;
  return loadForm(earlier);
}
