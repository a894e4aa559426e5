// The first screen: upload a project, or open an earlier one or an example.

import { change } from "./api.js";
import { h, memory, projectLink, refresh, say } from "./dom.js";
import { dropZone, upload } from "./uploading.js";
import { section } from "./widgets.js";

export function startScreen(start) {
  const title = say("Check a foundation", "基礎の設計を照査する");
  const open = async (named) => (location.hash = projectLink((await upload("projects", named)).id));
  const build = () =>
    h(
      "div",
      { class: "narrow" },
      h("h1", {}, title),
      dropZone(
        say(
          "Drop a workbook here, or a project with its CSV, boring and ST-Bridge files: as files, a folder or a zip.",
          "Excel ブック、またはプロジェクトと CSV・ボーリング・ST-Bridge のファイルをここにドロップします（フォルダー、zip も可）。",
        ),
        open,
      ),
      h(
        "p",
        { class: "quiet" },
        say(
          "A copy is kept on the machine that runs kisocheck until you remove it. Nothing goes to the internet, and your own files are never changed.",
          "コピーは削除するまで kisocheck を実行しているパソコンに保存されます。インターネットには送信せず、元のファイルも変更しません。",
        ),
      ),
      h(
        "div",
        { class: "pair" },
        section(
          say("Your projects", "開いた物件"),
          h("ul", { class: "entries" }, start.watched && entry(start.watched), start.uploads.map((each) => entry(each, true))),
          !start.watched && !start.uploads.length && h("p", { class: "quiet" }, say("None yet.", "まだありません。")),
        ),
        section(say("Examples (invented buildings)", "例題（架空の建物）"), h("ul", { class: "entries" }, start.examples.map((each) => entry(each)))),
      ),
      h("p", { class: "quiet" }, `kisocheck ${start.version} · `, h("a", { href: "/openapi.json" }, "OpenAPI")),
    );
  return { title, build };
}

function entry({ id, title, note }, isRemovable) {
  const label = say(`Remove ${title}`, `${title} を削除`);
  return h(
    "li",
    {},
    h("a", { href: projectLink(id) }, title),
    h("span", { class: "quiet" }, note),
    isRemovable && h("button", { type: "button", class: "small", "aria-label": label, onclick: () => discard(id, title) }, say("Remove", "削除")),
  );
}

async function discard(id, title) {
  const question = say(
    `Remove the copy of ${title}, with the changes and answers made here?`,
    `${title} のコピーと、この画面での変更・回答を削除しますか。`,
  );
  if (!confirm(question)) return;
  await change("DELETE", `projects/${id}`);
  memory.forget(id);
  if (memory.get("last")?.id === id) memory.set("last", undefined);
  refresh();
}
