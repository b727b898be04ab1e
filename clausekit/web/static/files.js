// Opening a case, and saving it or its sheet.

import { openCase } from "./case.js";
import { byId, element } from "./dom.js";
import { complain, dismiss, tell } from "./notice.js";
import { errorsOf, postForFile, upload } from "./server.js";
import { state, stated } from "./state.js";

const SECONDS_TO_DOWNLOAD = 60;

export function download(blob, name) {
  const href = URL.createObjectURL(blob);
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), SECONDS_TO_DOWNLOAD * 1000);
}

/** Call `use` with each file that is chosen in an input, even if it is the same file again. */
export function onChosen(input, use) {
  input.addEventListener("change", async () => {
    if (input.files.length) await use(input.files[0]);
    input.value = "";
  });
}

async function saveFrom(route, ending) {
  const words = (state.case.title || state.case.member).toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? ["case"];
  try {
    download(await postForFile(route, { case: stated() }), `${words.join("-").slice(0, 60)}.${ending}`);
    dismiss();
  } catch (error) {
    complain(errorsOf(error));
  }
}

export const isCaseFile = (file) => /\.(ya?ml|json)$/i.test(file.name);

export async function openFile(file) {
  try {
    const read = await upload("page/read", file);
    let text = `Opened ${file.name}.`;
    if (read.stated !== read.case.rules) text += ` It names ${read.stated}, and is checked by ${read.case.rules}.`;
    tell(text);
    await openCase(read.case, text);
  } catch (error) {
    complain(errorsOf(error));
  }
}

export function startFiles() {
  byId("open").addEventListener("click", () => byId("case-file").click());
  onChosen(byId("case-file"), openFile);
  byId("save").addEventListener("click", () => saveFrom("page/save", "yaml"));
  byId("sheet").addEventListener("click", () => {
    tell("Setting the sheet…");
    saveFrom("page/sheet", "pdf");
  });
}
