// Sends the user's files to the server, and fetches results and whole studies from it.
import { button } from "./controls.js";
import { h, redraw } from "./dom.js";
import { download } from "./pictures.js";
import { call, newId, reason, watched } from "./server.js";
import { newSource, replace, study } from "./study.js";

/** @import { Request, Source } from "./replies.js" */

/** The readers' limits. The server holds them too, but a browser shows nothing of a refusal that cuts an upload short. */
const [MOST_BYTES, MOST_WORKBOOK_BYTES] = [2 ** 30, 100 * 2 ** 20];

/** What there is to say of the last file that was moved. */
export const notice = { text: "", failed: false };

/** @type {(text: string, failed?: boolean) => void} */
export function announce(text, failed = false) {
  Object.assign(notice, { text, failed });
  redraw();
}

/** @param {(task: string, signal: AbortSignal) => Promise<void>} action */
async function attempt(action) {
  const stop = new AbortController();
  announce("");
  await watched(action, stop).catch((problem) => stop.signal.aborted || announce(reason(problem), true));
}

/** Files that come together are read together. @type {(files: File[], then: (source: Source) => unknown) => Promise<void>} */
export const upload = (files, then) =>
  attempt(async (_, signal) => {
    const source = newId();
    for (const file of files) {
      const workbook = /\.xls[xm]?$/i.test(file.name);
      if (file.size > (workbook ? MOST_WORKBOOK_BYTES : MOST_BYTES))
        throw new Error(
          `${file.name} is past the limit of ${workbook ? "100 MB for a workbook" : "1 GB"}. Split it into smaller files.`,
        );
      await call(`upload?${new URLSearchParams({ source, name: file.name })}`, file, signal);
    }
    await then(newSource(source, files.map(({ name }) => name).join(", ")));
  });

export const saveStudy = () =>
  attempt(async (_, signal) =>
    download(await (await call("save", JSON.stringify(study), signal)).blob(), "study.lifecurve"),
  );

/** @type {(file: File) => Promise<void>} */
export const openStudy = (file) =>
  attempt(async (_, signal) => {
    replace(await (await call("open", file, signal)).json());
    announce(
      `${file.name} is open. Your work before it is kept: Undo, or find it under Earlier work in the Data view.`,
    );
  });

/** @type {(name: string, requests: Request[]) => HTMLElement[]} */
export const sheetButtons = (name, requests) =>
  ["csv", "xlsx"].map((format) =>
    button(
      format === "csv" ? "CSV" : format,
      () =>
        attempt(async (task, signal) => {
          const reply = await call(`download?task=${task}&format=${format}`, JSON.stringify(requests), signal);
          download(await reply.blob(), `${name}.${format}`);
        }),
      { "data-file": `${name}.${format}` },
    ),
  );

/** @type {(id: string, label: string, onfiles: (files: File[]) => unknown, accept?: string) => HTMLElement} */
export const picker = (id, label, onfiles, accept) =>
  h(
    "span",
    {},
    button(label, () => document.getElementById(id)?.click()),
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
