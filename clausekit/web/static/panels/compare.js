// The case under other sets, with each difference laid to its clause.

import { fragment, quiet } from "../dom.js";
import { Follower } from "../follower.js";
import { post } from "../server.js";
import { stated } from "../state.js";
import { outputOf, panel } from "../tabs.js";
import { chosenSets, editionChooser } from "./editions.js";

export function startCompare() {
  const follower = new Follower(outputOf("compare"), {
    ask: (question) => post("page/compare", question),
    show: ({ html }) => fragment(html),
  });
  panel("compare", {
    controls: editionChooser(),
    update() {
      const others = chosenSets();
      if (others.length) follower.follow({ case: stated(), others });
      else follower.rest(quiet("Choose an edition to check this case by. Each difference is laid to its clause."));
    },
  });
}
