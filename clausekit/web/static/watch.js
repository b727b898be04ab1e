// Following edits to the sets that the server was started with.

import { loadForm } from "./case.js";
import { tell } from "./notice.js";
import { errorsOf, get } from "./server.js";
import { known } from "./state.js";

const SECONDS_BETWEEN = 1;

async function look() {
  const { revision } = await get("page/revision");
  if (revision === known.revision) return;
  known.sets = (await get("api/sets")).sets;
  known.revision = revision;
  await loadForm();
  if (known.form) tell("A rule file has changed, and the page has followed it.");
}

export async function watchRules() {
  // If the server does not answer now, it may next time.
  await look().catch(errorsOf);
  setTimeout(watchRules, SECONDS_BETWEEN * 1000);
}
