// Choose or drop files, a folder or a zip.

import { change, Refusal } from "./api.js";
import { h, say, settings } from "./dom.js";
import { attempt, errorBox } from "./widgets.js";

/** `named` holds pairs of a name and a File. */
export function upload(path, named) {
  const { upload_bytes: bytes, upload_files: files } = settings.limits;
  if (named.length > files || named.reduce((sum, [, file]) => sum + file.size, 0) > bytes) {
    const message = say(`An upload holds at most ${files} files and ${bytes / 1e6} MB`, `アップロードは ${files} ファイル、${bytes / 1e6} MB までです`);
    throw new Refusal([{ message, cure: say("Leave out drawings and photographs.", "図面や写真を除いてください。") }]);
  }
  const form = new FormData();
  for (const [name, file] of named) form.append("files", file, name);
  return change("POST", path, form);
}

/** A button that opens the browser's own dialog. */
export function picker(text, attributes, onFiles) {
  const onchange = () => {
    const named = [...input.files].map((file) => [file.webkitRelativePath || file.name, file]);
    input.value = ""; // or the same file, saved again, would not count as a change
    if (named.length) onFiles(named);
  };
  const { id, class: look, ...rest } = attributes;
  const input = h("input", { type: "file", hidden: true, onchange, ...rest });
  return [h("button", { type: "button", id, class: look, onclick: () => input.click() }, text), input];
}

export function dropZone(words, send) {
  const errors = errorBox();
  const take = (named) => attempt(errors, async () => send(await named))();
  const zone = h(
    "div",
    {
      class: "drop",
      ondragover: () => zone.classList.add("over"),
      ondragleave: () => zone.classList.remove("over"),
      ondrop: (event) => {
        zone.classList.remove("over");
        take(dropped(event.dataTransfer));
      },
    },
    h("p", {}, words),
    picker(say("Choose files", "ファイルを選ぶ"), { id: "choose-files", class: "primary", multiple: true }, take),
    picker(say("Choose a folder", "フォルダーを選ぶ"), { id: "choose-folder", webkitdirectory: true }, take),
  );
  return [zone, errors];
}

async function dropped(transfer) {
  const items = [...transfer.items].filter((item) => item.kind === "file").map((item) => [item.webkitGetAsEntry(), item.getAsFile()]);
  return (await Promise.all(items.map(([entry, file]) => (entry?.isDirectory ? filesOf(entry) : [[file.name, file]])))).flat();
}

async function filesOf(entry) {
  if (entry.isFile) return [[entry.fullPath.slice(1), await new Promise((done, fail) => entry.file(done, fail))]];
  const reader = entry.createReader();
  const next = () => new Promise((done, fail) => reader.readEntries(done, fail));
  const found = [];
  for (let batch = await next(); batch.length && found.length <= settings.limits.upload_files; batch = await next()) {
    found.push(...(await Promise.all(batch.map(filesOf))).flat());
  }
  return found;
}
