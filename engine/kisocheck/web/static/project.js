// The frame around a project's tabs: its name and its verdict, always in view.

import { answersTab } from "./answers.js";
import { change, get, Refusal } from "./api.js";
import { h, projectLink, refresh, say } from "./dom.js";
import { errorsTab, filesTab } from "./files.js";
import { editedName, inputsTab } from "./inputs.js";
import { part } from "./parts.js";
import { resultsTab } from "./results.js";
import { traceTab } from "./trace.js";
import { labelled, problems, section, select, tally, verdict } from "./widgets.js";

const TABS = { overview: overviewTab, owed: owedTab, results: resultsTab, trace: traceTab, inputs: inputsTab, answers: answersTab, files: filesTab };

export async function projectScreen(project, asked, values) {
  const tab = Object.hasOwn(TABS, asked) ? asked : "overview";
  const content = await (project.errors.length ? errorsTab : TABS[tab])(project, values).catch((error) => {
    if (!(error instanceof Refusal)) throw error;
    return () => problems(error.errors);
  });
  const title = project.name || project.title;
  const build = () => [
    h("div", { class: "frame" }, headline(project, title), !project.errors.length && tabs(project, tab)),
    h("div", { id: "content" }, notices(project), content()),
  ];
  return { title, build, project };
}

function headline(project, title) {
  const watching = project.origin === "watched" && say(" · checked again on each save", " · 保存のたびに再照査");
  const scope = project.scope.length > 0 && say("Only within: ", "範囲限定: ") + project.scope.join(say(", ", "、"));
  return h(
    "div",
    { class: "headline" },
    h("div", { id: "verdict" }, project.verdict ? verdict(project.verdict) : h("span", { class: "chip bad" }, say("No verdict", "判定不能"))),
    h("div", { class: "names" }, h("h1", {}, title), h("small", {}, project.title, watching)),
    h(
      "div",
      { class: "counts" },
      h("div", { id: "counts" }, tally({ ...project.counts, "not-checked": project.unchecked })),
      scope && h("small", {}, scope),
    ),
  );
}

function tabs(project, current) {
  const link = (tab, text, count) =>
    h(
      "a",
      { id: `tab-${tab}`, href: projectLink(project.id, tab), "aria-current": ({ trace: "results", owed: "overview" }[current] ?? current) === tab && "page" },
      text,
      count > 0 && h("span", { class: "count" }, count),
    );
  const edited = project.edits.length;
  return h(
    "nav",
    { class: "tabs", "aria-label": say("Project", "物件") },
    link("overview", say("Overview", "概要")),
    link("results", say("Results", "照査結果")),
    link("inputs", say("Inputs", "入力の変更"), edited),
    link("answers", say("Answers and waivers", "回答と容認"), project.answers.length),
    link("files", say("Reports and files", "報告書とファイル")),
    edited > 0 && h("strong", { class: "edited" }, say(`Not as in the files. Inputs changed here: ${edited}`, `ファイルと異なる入力 ${edited} 件による判定です`)),
  );
}

function notices(project) {
  const use = async (event) => {
    await change("PATCH", `projects/${project.id}`, { file: event.target.value });
    refresh();
  };
  const files = [project.file, ...project.other_projects].sort().map((name) => [name, name]);
  const notice = (...children) => h("p", { class: "notice" }, children);
  const lapsed = project.lapsed.map((each) => `${editedName(each)} = ${each.value}`).join(", ");
  return [
    files.length > 1 && notice(labelled(say("These files hold several projects. Checked:", "複数のプロジェクトがあります。照査対象:"), select({ id: "project-file", onchange: use }, files, project.file))),
    lapsed && notice(say("The files have changed there, so these changes were dropped: ", "ファイル側が変更されたため、次の変更を取り消しました: "), lapsed),
    project.ignore_statements && notice(say("All attestations and waivers are being ignored.", "確認記録と容認をすべて無視して照査しています。")),
  ];
}

async function overviewTab(project) {
  const names = ["summary", "matrix", "plan", "findings"];
  const [summary, matrix, plan, findings] = await Promise.all(names.map((name) => get(`projects/${project.id}/parts/${name}`)));
  const card = (title, { html }, id, ...more) => html && h("section", { class: "card", id }, h("h2", {}, title), part(html, project.id), more);
  const why = h("a", { href: projectLink(project.id, "owed") }, say("Each clause, and why it is owed", "条項ごとの判定と根拠"));
  return () => [
    h(
      "div",
      { class: "pair" },
      h("div", {}, card(say("Summary", "総括"), summary, "summary", nextSteps(project))),
      h("div", {}, card(say("Plan, by governing ratio", "伏図（最大検定比）"), plan, "plan"), card(say("Checks owed", "必要な検討"), matrix, "matrix", why)),
    ),
    card(say("Findings", "指摘事項"), findings, "findings"),
  ];
}

function nextSteps({ id, counts }) {
  const link = (count, href, text) => count > 0 && h("a", { href }, text);
  return h(
    "p",
    { class: "row" },
    link(counts.fail, projectLink(id, "results", { verdict: "fail" }), say("See what fails", "不適合の項目を見る")),
    link(counts.missing, projectLink(id, "inputs"), say("Supply the missing inputs", "不足している入力を補う")),
    link(counts.manual, projectLink(id, "answers"), say("Answer the questions", "要判断の項目に回答する")),
  );
}

async function owedTab(project) {
  const { html } = await get(`projects/${project.id}/parts/owed`);
  return () => section(say("Checks owed", "必要な検討"), part(html, project.id));
}
