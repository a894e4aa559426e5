// Answer the manual clauses and record waivers. Every keystroke is kept in the browser until it is recorded.

import { change, get } from "./api.js";
import { announce, h, memory, refresh, say, traceLink } from "./dom.js";
import { attempt, errorBox, labelled, section, verdict } from "./widgets.js";

const FIELD_OF = { yes: "answer", no: "answer", waiver: "waive", capacity: "capacity" };
const draftName = (project, rule, field) => `${project.id} answer ${rule} ${field}`;
const keyOf = (result) => JSON.stringify([result.member, result.case, result.at]);
const today = () => new Date().toLocaleDateString("sv"); // Sweden writes ISO dates

export async function answersTab(project, values) {
  const [questions, rules] = await Promise.all(["questions", "rules"].map((name) => get(`projects/${project.id}/${name}`)));
  const titles = Object.fromEntries(rules.map((each) => [each.id, each.title]));
  const headings = {
    answer: say("Questions for a person", "人が判断する項目"),
    waive: say("Failures and unmet recommendations that may be waived", "容認できる不適合・推奨未達"),
    capacity: say("Out of scope: a capacity from another source", "適用範囲外: 他の資料による耐力"),
  };
  const group = ([field, heading]) => {
    const own = questions.filter((each) => each.field === field);
    const isAsked = (each) => each.rule === values.get("rule") && field === values.get("field");
    const none = field === "answer" && h("p", { class: "quiet" }, say("No question is open.", "未回答の項目はありません。"));
    return (own.length > 0 || none) && section(`${heading} (${own.length})`, own.length ? own.map((each) => questionForm(project, each, isAsked(each))) : none);
  };
  return () =>
    h(
      "div",
      { class: "with-aside first" },
      h("aside", { id: "aside", "data-scrolls": true }, signature(project), answersCard(project, titles)),
      h("div", {}, Object.entries(headings).map(group)),
      h("datalist", { id: "evidence" }, [...new Set(project.answers.map((each) => each.evidence))].map((value) => h("option", { value }))),
    );
}

// A date that was typed holds for that day only, so that next week's answers are not backdated.
const signedDate = () => (memory.get("date")?.on === today() ? memory.get("date").value : today());

function signature(project) {
  const toggle = async (event) => {
    await change("PATCH", `projects/${project.id}`, { ignore_statements: event.target.checked });
    refresh();
  };
  return section(
    say("Who answers", "記入者"),
    labelled(say("Name", "氏名"), h("input", { id: "by", value: memory.get("by", ""), oninput: (event) => memory.set("by", event.target.value) })),
    labelled(say("Date", "日付"), h("input", { id: "date", value: signedDate(), oninput: (event) => memory.set("date", { value: event.target.value, on: today() }) })),
    h("p", { class: "quiet" }, say("An answer is never shown as a pass, and lapses when the inputs that it was given for change.", "回答は「適合」とは区別して表示され、対象の入力が変わると失効します。")),
    h("label", {}, h("input", { id: "ignore", type: "checkbox", checked: project.ignore_statements, onchange: toggle }), say(" Check without any attestation or waiver", " 確認記録と容認をすべて無視して照査する")),
  );
}

function questionForm(project, question, isAsked) {
  const { rule, field, results, total } = question;
  const [name, id, errors] = [draftName(project, rule, field), `${field}-${rule}`, errorBox()];
  const draft = memory.get(name, {});
  const keep = (changes) => memory.set(name, Object.assign(draft, changes));
  const text = (key, label, attributes) => labelled(label, h("input", { id: `${id}-${key}`, value: draft[key], oninput: (event) => keep({ [key]: event.target.value }), ...attributes }));
  const choice = (kind, label) =>
    h("label", {}, h("input", { id: `${id}-${kind}`, type: "radio", name: id, required: true, checked: draft.kind === kind, oninput: () => keep({ kind }) }), label);
  // A capacity belongs to one load case, so there nothing is chosen at first.
  const chosen = () => results.filter((each) => draft.rows?.includes(keyOf(each)) ?? (field !== "capacity" || total === 1));
  const covered = h("summary");
  const showCovered = () => {
    const names = chosen().slice(0, 4).map((each) => each.label).join(", ") + (chosen().length > 4 ? ", …" : "");
    covered.textContent = say("Covers", "対象") + ` ${draft.rows || field === "capacity" ? chosen().length : total} / ${total}: ${names}`;
  };
  const row = (result) => {
    const oninput = (event) => {
      keep({ rows: [...chosen().filter((each) => each !== result), ...(event.target.checked ? [result] : [])].map(keyOf) });
      showCovered();
    };
    const tick = h("input", { type: "checkbox", checked: chosen().includes(result), oninput });
    return h("li", {}, h("label", {}, tick, result.label), verdict(result.verdict), `${result.figures} ${result.remark}`, h("a", { href: traceLink(project.id, result) }, say("Trace", "計算過程")));
  };
  const onsubmit = attempt(errors, async () => {
    await change("POST", `projects/${project.id}/answers`, {
      rule,
      kind: { answer: draft.kind, waive: "waiver", capacity: "capacity" }[field],
      text: draft.text ?? "",
      evidence: draft.evidence ?? "",
      by: memory.get("by", ""),
      date: signedDate(),
      results: draft.rows || field === "capacity" ? chosen() : null,
      revision: project.revision,
    });
    memory.set(name, undefined);
    announce(say("Recorded: ", "記録しました: ") + question.title);
    const next = form.closest("details.question").nextElementSibling?.querySelector("summary");
    next?.focus({ preventScroll: true });
    refresh();
  });
  showCovered();
  const form = h(
    "form",
    { onsubmit },
    question.question && h("p", {}, question.question),
    h("details", { open: field === "capacity" }, covered, h("ul", { class: "covered" }, results.map(row))),
    h(
      "div",
      { class: "row" },
      field === "answer" && h("div", { role: "radiogroup", "aria-label": question.title, class: "choices" }, choice("yes", say("Yes", "はい")), choice("no", say("No", "いいえ"))),
      field === "waive" && text("text", say("Reason", "容認する理由"), { required: true }),
      field === "capacity" && text("text", say("Capacity", "耐力"), { required: true, placeholder: "5000 kN" }),
      text("evidence", say("Evidence", "根拠資料"), { list: "evidence", required: field !== "waive", placeholder: say("drawing or page", "図面番号、ページ") }),
      h("button", { class: "primary" }, say("Record", "記録")),
    ),
    errors,
  );
  return h(
    "details",
    { class: "question", id, open: field === "answer" || isAsked || Object.keys(draft).length > 0 },
    h("summary", { id: `${id}-title`, "data-arrival": isAsked }, h("strong", {}, question.title), !question.blocks && say(" (reference)", "（参考）"), " ", h("span", { class: "quiet" }, `${rule} · ${question.cite}`)),
    form,
  );
}

export function answersCard(project, titles = {}) {
  const errors = errorBox();
  const kinds = { yes: say("Yes", "はい"), no: say("No", "いいえ"), waiver: say("Waived", "容認"), capacity: say("Capacity", "耐力") };
  const item = (answer) => {
    const title = titles[answer.rule] ?? answer.rule;
    const withdraw = attempt(errors, async () => {
      await change("DELETE", `projects/${project.id}/answers/${answer.id}`);
      const name = draftName(project, answer.rule, FIELD_OF[answer.kind]);
      // To mend and record again, for the same results and no others.
      memory.set(name, memory.get(name, { kind: answer.kind, text: answer.text, evidence: answer.evidence, rows: answer.results.map(keyOf) }));
      refresh();
    });
    const isLapsed = project.lapsed_answers.includes(answer.id) && !project.ignore_statements;
    return h(
      "li",
      {},
      h(
        "span",
        {},
        isLapsed && [h("span", { class: "chip open" }, say("lapsed", "失効")), " "],
        h("strong", {}, kinds[answer.kind]),
        ` ${title}`,
        h("small", {}, [answer.text, answer.evidence, answer.by, answer.date].filter(Boolean).join(" · ")),
      ),
      h("button", { type: "button", class: "small", onclick: withdraw, "aria-label": say(`Withdraw: ${title}`, `${title} の回答を取り消す`) }, say("Withdraw", "取消")),
    );
  };
  const title = say("Recorded on this page", "この画面で記録した回答");
  return project.answers.length > 0 && section(`${title} (${project.answers.length})`, h("ul", { class: "entries", id: "recorded" }, project.answers.map(item)), errors);
}
