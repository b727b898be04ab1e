// Starting the page, and what belongs to no one part of it: links, and files that are dropped on it.

import { loadForm, openCase } from "./case.js";
import { startExamples } from "./examples.js";
import { isCaseFile, openFile, startFiles } from "./files.js";
import { startForm } from "./form/form.js";
import { startHeader } from "./header.js";
import { complain } from "./notice.js";
import { startCompare } from "./panels/compare.js";
import { startDesign } from "./panels/design.js";
import { startPlot } from "./panels/plot.js";
import { openProvision, startProvisions } from "./panels/provisions.js";
import { startResult } from "./panels/result.js";
import { checkSchedule, startSchedule } from "./panels/schedule.js";
import { startVerify } from "./panels/verify.js";
import { openWorking, startWorking } from "./panels/working.js";
import { errorsOf, get } from "./server.js";
import { known, state } from "./state.js";
import { startTabs } from "./tabs.js";
import { watchRules } from "./watch.js";

/** The server writes a link as `#working=PATH` or `#provision=KEY`. */
function followLink(event) {
  const link = event.target.closest("a[href^='#']");
  const [, kind, key] = link?.getAttribute("href").match(/^#(working|provision)=(.*)$/) ?? [];
  if (!kind) return;
  event.preventDefault();
  if (kind === "working") openWorking(decodeURIComponent(key), Boolean(link.closest("#working")));
  else openProvision(link.closest("[data-part]").dataset.part, decodeURIComponent(key));
}

function takeDroppedFiles() {
  document.addEventListener("dragover", (event) => {
    if (event.dataTransfer.types.includes("Files")) event.preventDefault();
  });
  document.addEventListener("drop", (event) => {
    const [file] = event.dataTransfer.files;
    if (!file) return;
    event.preventDefault();
    (isCaseFile(file) ? openFile : checkSchedule)(file);
  });
}

/** Open with the server's own case if that is new, or else with what was there before the reload. */
function openFirst(start) {
  const started = JSON.stringify(start.case);
  const isNew = start.case && started !== state.started;
  state.started = started;
  if (isNew) return openCase(start.case, "The server's case has taken the place of yours.");
  if (state.case) return loadForm();
  return openCase({ rules: known.sets[0].id });
}

async function begin() {
  const [start, { sets }] = await Promise.all([get("page/start"), get("api/sets")]);
  Object.assign(known, { sets, own: start.own, revision: start.revision });
  const frame = [startHeader, startExamples, startFiles, startTabs, startForm];
  const panels = [startResult, startWorking, startCompare, startPlot, startDesign, startVerify];
  for (const startPart of [...frame, ...panels, startSchedule, startProvisions]) startPart();
  document.addEventListener("click", followLink);
  takeDroppedFiles();
  for (const part of document.querySelectorAll("body > [inert]")) part.inert = false;
  await openFirst(start);
  if (known.own.length) watchRules();
}

begin().catch((error) => complain(errorsOf(error)));
