// All that the user has entered, kept in the browser across a reload; and what the server has told of the rules.

const KEY = "clausekit";

const blank = () => ({
  case: null,
  started: "", // the case that the server was started with, when it was last seen
  drafts: {}, // for each other member, the case that was last worked on
  tab: "result",
  trail: [], // the paths opened in the working, with the latest last
  others: [], // the sets to compare and plot beside the case's own
  plot: { path: "", ends: ["", ""] },
  vary: {},
  designed: null,
  provision: { part: "", key: "" },
  selected: {}, // for each kind of list, the place of the item that is open
  columns: {}, // for each kind of list, the columns that were added
});

/** Each tab keeps its own work. A new one starts from whatever was done last. */
export function recall(key) {
  try {
    return JSON.parse(sessionStorage.getItem(key) ?? localStorage.getItem(key));
  } catch {
    return null;
  }
}

/** Keep something across a reload, and say whether there was room. */
export function keep(key, value) {
  try {
    const text = JSON.stringify(value);
    sessionStorage.setItem(key, text);
    if (key === KEY) localStorage.setItem(key, text);
    return true;
  } catch {
    return false;
  }
}

export const state = { ...blank(), ...recall(KEY) };

export const known = {
  sets: [],
  own: [], // the ids of the sets that the server was started with
  revision: "", // changes when one of those is edited
  set: null, // the case's set, with its members
  form: null, // the case's member; null while it is loading, or if it cannot be loaded
  errors: [], // why it cannot
};

const events = new EventTarget();

/** Listen for "change", after anything in the state changes; or "form", when the form must be drawn afresh. */
export const on = (event, listener) => events.addEventListener(event, listener);
export const save = () => keep(KEY, state);

export function changed() {
  events.dispatchEvent(new Event("change"));
  save();
}

export function redraw() {
  events.dispatchEvent(new Event("form"));
  changed();
}

/** Forget what belonged to another member. */
export function forgetViews() {
  const { trail, plot, vary, designed, selected, columns } = blank();
  Object.assign(state, { trail, plot, vary, designed, selected, columns });
}

const withoutBlanks = (values) => Object.fromEntries(Object.entries(values).filter(([, value]) => value !== ""));

/** The case as it is sent and saved. */
export function stated() {
  return { ...state.case, inputs: withoutBlanks(state.case.inputs), claims: withoutBlanks(state.case.claims) };
}
