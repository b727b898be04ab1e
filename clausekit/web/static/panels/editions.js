// Choosing the sets to put beside the case's own.

import { element, fill } from "../dom.js";
import { changed, known, on, state } from "../state.js";

const MOST = 3;

/** The id and title of each other edition of the case's standard or of one that it uses; and of every other set. */
function candidates() {
  const [base, ...swapped] = state.case.rules.split("+");
  const others = known.sets.filter((set) => set.id !== base);
  const swaps = Object.entries(known.set.uses).flatMap(([standard, inUse]) =>
    others
      .filter((set) => set.standard === standard && set.id !== inUse)
      .map((set) => [[base, ...swapped.filter((id) => id !== inUse), set.id].join("+"), `With ${set.short_title}`]),
  );
  const isNear = (set) => set.standard === known.set.standard || known.own.includes(set.id);
  const titled = (set) => [set.id, set.short_title];
  const far = others.filter((set) => !isNear(set) && !(set.standard in known.set.uses));
  return { near: [...others.filter(isNear).map(titled), ...swaps], far: far.map(titled) };
}

/** The sets that are chosen, among those that this case can have. */
export function chosenSets() {
  const { near, far } = candidates();
  return state.others.filter((chosen) => [...near, ...far].some(([id]) => id === chosen));
}

function tick([id, title]) {
  const onchange = ({ target }) => {
    state.others = [...chosenSets().filter((other) => other !== id), ...(target.checked ? [id] : [])].slice(-MOST);
    changed();
  };
  return element("label", {}, element("input", { type: "checkbox", value: id, onchange }), title);
}

/** A function that gives the tick boxes for the present case. */
export function editionChooser() {
  const node = element("fieldset", { class: "editions" });
  on("change", () => {
    for (const box of node.querySelectorAll("input")) box.checked = state.others.includes(box.value);
  });
  return () => {
    const { near, far } = candidates();
    const open = !near.length || far.some(([id]) => state.others.includes(id));
    const more = far.length > 0 && element("details", { open }, element("summary", {}, "Other codes"), far.map(tick));
    return fill(node, element("legend", {}, "Set beside it"), near.map(tick), more);
  };
}
