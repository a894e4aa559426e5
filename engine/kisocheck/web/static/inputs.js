// Change inputs, and see which verdicts change.

import { change, get } from "./api.js";
import { announce, h, memory, projectLink, refresh, say, settings, traceLink } from "./dom.js";
import { fieldBox, fieldGrid } from "./fields.js";
import { attempt, errorBox, labelled, section, select, verdict } from "./widgets.js";

const LISTED = 20;

export async function inputsTab(project, values) {
  const base = `projects/${project.id}`;
  const [members, changes] = await Promise.all([get(`${base}/members`), get(`${base}/changes`)]);
  const first = members.find(({ member }) => ["pile_types", "footings"].includes(member[0])) ?? members[0];
  const chosen = members.find(({ member }) => member.join("/") === values.get("of")) ?? first;
  const forms = await get(`${base}/inputs`, { member: chosen.member });
  const lacking = (count) => (count ? say(` (lacks ${count})`, `（入力不足 ${count}）`) : "");
  const options = members.map((each) => [each.member.join("/"), `${each.kind} ${each.name}${lacking(each.wants)}`]);
  const move = (event) => (location.hash = `${projectLink(project.id, "inputs")}?of=${encodeURIComponent(event.target.value)}`);
  return () =>
    h(
      "div",
      { class: "with-aside" },
      h(
        "section",
        { class: "card" },
        h("div", { class: "row" }, labelled(say("Member", "部材"), select({ id: "member", onchange: move }, options, chosen.member.join("/"))), key()),
        editForm(project, forms, { showsAll: false }),
      ),
      h("aside", { id: "aside", "data-scrolls": true }, editsCard(project), changesCard(project, changes)),
    );
}

const key = () => h("small", { class: "key" }, h("span", {}, say("a result waits for it", "入力不足")), h("span", { class: "changed" }, say("changed here", "変更済み")));

/** What is typed stays in the browser, marked as not yet checked, until the server has taken it. */
export function editForm(project, members, { showsAll }) {
  const errors = errorBox();
  const nameOf = (member, key) => `${project.id} input ${[...member, key].join("/")}`;
  const edited = new Set(project.edits.map((each) => nameOf(each.member, each.key)));
  const typed = () =>
    members
      .flatMap(({ member, fields }) => fields.map(({ key, value: now }) => ({ member, key, now, value: memory.get(nameOf(member, key)) })))
      .filter(({ value, now }) => value !== undefined && value !== now);
  const pending = h("span", { class: "pending" });
  const showPending = () => (pending.textContent = typed().length ? say(`Not yet checked: ${typed().length}`, `未照査の入力 ${typed().length} 件`) : "");
  const box = (member) => (field) => {
    const name = nameOf(member, field.key);
    const written = memory.get(name, field.value);
    const made = fieldBox(field, `input-${[...member, field.key].join("-")}`, written, (value) => {
      memory.set(name, value === field.value ? undefined : value);
      made.classList.toggle("typed", value !== field.value);
      showPending();
    });
    made.classList.toggle("typed", written !== field.value);
    made.classList.toggle("changed", edited.has(name));
    return made;
  };
  const onsubmit = attempt(errors, async () => {
    const values = typed();
    if (!values.length) return;
    const now = await change("PATCH", `projects/${project.id}/inputs`, { values });
    for (const { member, key, value } of values) if (memory.get(nameOf(member, key)) === value) memory.set(nameOf(member, key), undefined);
    announce(say("Checked again: ", "再照査しました: ") + settings.verdicts[now.verdict].text);
    refresh();
  });
  const onreset = () => {
    for (const { member, key } of typed()) memory.set(nameOf(member, key), undefined);
    refresh();
  };
  showPending();
  return h(
    "form",
    { class: "edits", onsubmit, onreset },
    members.map(({ member, kind, name, fields }) => {
      const isShown = (field) => showsAll || field.value || field.wanted || edited.has(nameOf(member, field.key)) || memory.get(nameOf(member, field.key));
      return h("fieldset", {}, h("legend", {}, `${kind} ${name}`), fieldGrid(fields, isShown, box(member)));
    }),
    h(
      "div",
      { class: "submit" },
      errors,
      h("div", { class: "row" }, h("button", { id: "recheck", class: "primary" }, say("Check again", "再照査")), h("button", { type: "reset", id: "retype" }, say("Reset", "戻す")), pending),
    ),
  );
}

export const editedName = (edit) => `${edit.member.filter((_, index) => index % 2).join("/")} ${edit.key}`;

export function editsCard(project) {
  const errors = errorBox();
  const send = (method, body) =>
    attempt(errors, async () => {
      await change(method, `projects/${project.id}/inputs`, body);
      refresh();
    });
  const item = (edit) => {
    const name = editedName(edit);
    const undo = send("PATCH", { values: [{ ...edit, value: edit.was }] });
    const button = h("button", { type: "button", class: "small", onclick: undo, "aria-label": say(`Undo ${name}`, `${name} を元に戻す`) }, say("Undo", "戻す"));
    return h("li", {}, h("span", {}, `${name}: ${edit.was || "—"} → `, h("strong", {}, edit.value || "—")), !project.errors.length && button);
  };
  const title = say("Changed on this page", "この画面での変更");
  if (!project.edits.length) {
    return section(title, h("p", { class: "quiet" }, say("Nothing yet. Type a value and press Enter. Your files stay as they are.", "まだありません。値を入力して Enter を押します。元のファイルは変更しません。")));
  }
  return section(
    title,
    h("ul", { class: "entries" }, project.edits.map(item)),
    errors,
    h(
      "p",
      { class: "row" },
      !project.errors.length && h("a", { href: projectLink(project.id, "files") }, say("Download the changed project", "変更後のプロジェクトを保存")),
      h("button", { type: "button", class: "small", onclick: send("DELETE") }, say("Undo all", "すべて戻す")),
    ),
  );
}

export function changesCard(project, { verdict_before: before, groups }, isBrief) {
  if (!project.edits.length && !project.answers.length) return null;
  const side = (result) => (result ? [verdict(result.verdict), ` ${result.ratio_text}`] : "—");
  const item = ({ title, before, after }) =>
    h("li", {}, after ? h("a", { href: traceLink(project.id, after) }, `${title} ${after.label}`) : `${title} ${before.label}`, h("div", {}, side(before), " → ", side(after)));
  const group = ({ kind, title, total, changes }) =>
    h(
      "details",
      { class: kind, open: isBrief ? kind === "opened" && total < 4 : kind === "opened" || (kind !== "moved" && total <= LISTED) },
      h("summary", {}, `${title} (${total})`),
      h("ul", { class: "changes" }, changes.map(item), total > changes.length && h("li", {}, "…")),
    );
  return h(
    "section",
    { class: "card", id: "changes" },
    h("h2", {}, say("Verdicts, against the files", "ファイルの内容からの判定の変化")),
    h("p", {}, verdict(before), " → ", verdict(project.verdict)),
    groups.length ? groups.map(group) : h("p", { class: "quiet" }, say("No result has changed.", "結果に変化はありません。")),
  );
}
