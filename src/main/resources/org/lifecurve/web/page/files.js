// Sends the user's files to the server, and saves and opens whole studies.
import { h, redraw } from "./dom.js";
import { address, call, noteOf } from "./server.js";
import { download } from "./takeaway.js";
import { change, newId, parse, work } from "./work.js";

/** @import { Note } from "./replies.js" */
/** @import { Source } from "./work.js" */

/** The readers' limits. The server holds them too, but a browser shows nothing of a refusal that cuts an upload short. */
const [MOST_BYTES, MOST_WORKBOOK_BYTES] = [2 ** 30, 100 * 2 ** 20];

/** @type {{busy: AbortController | null, failure: Note | null}} */
export const transfer = { busy: null, failure: null };

/** @param {(signal: AbortSignal) => Promise<void>} action */
async function attempt(action) {
  const busy = new AbortController();
  Object.assign(transfer, { busy, failure: null });
  redraw();
  await action(busy.signal).catch((problem) => (transfer.failure = busy.signal.aborted ? null : noteOf(problem)));
  transfer.busy = null;
  redraw();
}

/** Files that come together are read together, as deaths and exposures must be. @type {(files: File[], then: (source: Source) => void) => Promise<void>} */
export const upload = (files, then) =>
  attempt(async (signal) => {
    const id = newId();
    for (const file of files) {
      const workbook = /\.xls[xm]?$/i.test(file.name);
      if (file.size > (workbook ? MOST_WORKBOOK_BYTES : MOST_BYTES))
        throw new Error(
          `${file.name} is past the limit of ${workbook ? "100 MB for a workbook" : "1 GB"}. Split it into smaller files.`,
        );
      await call(address("upload", { source: id, name: file.name }), { method: "POST", body: file, signal });
    }
    if (files.length) then({ id, name: files.map(({ name }) => name).join(", "), read: {} });
  });

export const saveStudy = () =>
  attempt(async (signal) => {
    const reply = await call(address("save", { sources: work.sources.map(({ id }) => id).join(",") }), {
      method: "POST",
      body: JSON.stringify(work),
      signal,
    });
    download(await reply.blob(), "study.lifecurve");
  });

/** @type {(file: File) => Promise<void>} */
export const openStudy = (file) =>
  attempt(async (signal) =>
    change(parse((await (await call("api/open", { method: "POST", body: file, signal })).json()).work)),
  );

/** @type {(id: string, label: string, onfiles: (files: File[]) => unknown, accept?: string) => HTMLElement} */
export const picker = (id, label, onfiles, accept) =>
  h(
    "span",
    {},
    h("button", { type: "button", onclick: () => document.getElementById(id)?.click() }, label),
    h("input", {
      type: "file",
      id,
      hidden: true,
      multiple: !accept,
      accept,
      onchange: ({ target }) => {
        const files = [...target.files];
        target.value = "";
        if (files.length) onfiles(files);
      },
    }),
  );
