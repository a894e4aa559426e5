// Downloads, further uploads, and the screen of input errors.

import { answersCard } from "./answers.js";
import { download } from "./api.js";
import { announce, h, memory, refresh, say } from "./dom.js";
import { editsCard } from "./inputs.js";
import { dropZone, picker, upload } from "./uploading.js";
import { attempt, errorBox, labelled, problems, section, select } from "./widgets.js";

export async function filesTab(project) {
  const units = [["si", "SI (kN, N/mm²)"], ["gravitational", say("Gravitational (tf, kgf/cm²)", "重力単位 (tf, kgf/cm²)")]];
  const of = (group) => downloads(project, project.downloads.filter((each) => each.group === group));
  return () =>
    h(
      "div",
      { class: "pair" },
      h(
        "div",
        {},
        section(
          say("Reports", "報告書"),
          h("div", { class: "row" }, labelled(say("Units", "単位系"), select({ id: "units", onchange: (event) => memory.set("units", event.target.value) }, units, memory.get("units")))),
          of("report"),
        ),
        section(say("Query letter", "質疑書"), of("letter")),
      ),
      h(
        "div",
        {},
        section(
          say("The project, with its changes and answers", "変更と回答を含むプロジェクト"),
          !project.keeps_layout && h("p", { class: "notice" }, say("This change could be written only without the file's comments.", "この変更では、ファイルのコメントと書式を保てません。")),
          of("project"),
        ),
        replacing(project),
      ),
    );
}

function downloads(project, offered) {
  const errors = errorBox();
  const item = ({ name, title }) => {
    const save = attempt(errors, async () => {
      announce(say("Preparing…", "作成しています…"));
      announce(say("Downloaded: ", "ダウンロードしました: ") + (await download(`projects/${project.id}/downloads/${encodeURIComponent(name)}`, { units: memory.get("units") })));
    });
    const format = name.split(".").pop().toUpperCase();
    return h("li", {}, h("span", {}, title), h("button", { type: "button", id: `download-${name}`, class: "format", onclick: save, "aria-label": `${format}: ${title}` }, format));
  };
  return [h("ul", { class: "entries" }, offered.map(item)), errors];
}

async function addFiles(project, named) {
  await upload(`projects/${project.id}/files`, named);
  refresh();
}

function replacing(project) {
  const words = say(
    "Drop a missing or corrected file here. It replaces the copy of the same name; changes and answers are kept.",
    "不足しているファイルや修正したファイルをここにドロップします。同名のコピーを置き換え、変更と回答は残ります。",
  );
  const unread = project.unread_files.slice(0, 8).join(", ") + (project.unread_files.length > 8 ? ", …" : "");
  const notice = unread && h("p", { class: "notice", id: "unread" }, say("The project does not name these, so they were not checked: ", "次のファイルはプロジェクトで指定されていないため、照査に使われていません: "), h("strong", {}, unread));
  return project.origin === "upload" && section(say("Add or replace files", "ファイルの追加・差し替え"), notice, dropZone(words, (named) => addFiles(project, named)));
}

export async function errorsTab(project) {
  const errors = errorBox();
  const absent = (name) => {
    const supply = ([[, file]]) => attempt(errors, () => addFiles(project, [[name, file]]))();
    return h("li", {}, h("code", {}, name), picker(say("Choose it", "選ぶ"), { class: "small" }, supply));
  };
  const count = project.errors.length;
  return () =>
    h(
      "div",
      { class: "with-aside" },
      section(say(`Input errors: ${count}. Nothing was checked.`, `入力エラー ${count} 件（照査していません）`), problems(project.errors.slice(0, 200), project.id)),
      h(
        "aside",
        {},
        project.origin === "upload" && project.absent_files.length > 0 && section(say("Missing files", "不足しているファイル"), h("ul", { class: "entries" }, project.absent_files.map(absent)), errors),
        replacing(project),
        project.origin === "watched" && h("p", { class: "notice" }, say("Mend the file and save it; this page follows.", "ファイルを修正して保存すると、自動で照査し直します。")),
        project.edits.length > 0 && editsCard(project),
        answersCard(project),
      ),
    );
}
