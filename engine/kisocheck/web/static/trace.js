// One result's working, beside the inputs that it read.

import { change, get } from "./api.js";
import { fill, h, projectLink, refresh, say } from "./dom.js";
import { changesCard, editForm } from "./inputs.js";
import { part } from "./parts.js";
import { attempt, errorBox, section, verdict } from "./widgets.js";

export async function traceTab(project, values) {
  const asked = Object.fromEntries(values);
  const [found, changes] = await Promise.all([
    get(`projects/${project.id}/trace`, asked),
    project.edits.length > 0 && get(`projects/${project.id}/changes`),
  ]);
  const { result } = found;
  const toInputs = () => document.querySelector("aside .field :is(input, select)").focus();
  const invitations = {
    answer: say("Answer this", "回答する"),
    waive: say("Record a waiver", "容認を記録する"),
    capacity: say("Give a capacity", "耐力を記録する"),
  };
  return () =>
    h(
      "div",
      { class: "with-aside" },
      h(
        "article",
        { class: "card", id: "trace" },
        h("h2", { "data-arrival": true }, verdict(result.verdict), ` ${found.title} — ${result.label}`),
        h(
          "p",
          { class: "row" },
          h("a", { href: projectLink(project.id, "results", { rule: result.rule }) }, say("Other members and cases", "他の部材・ケース")),
          h("a", { href: `#/rules/${result.rule}` }, say("The rule", "ルールの内容")),
          found.inputs.length > 0 && h("button", { type: "button", class: "link", onclick: toInputs }, say("Change its inputs", "入力を変更する")),
          found.accepts.map((field) => h("a", { href: projectLink(project.id, "answers", { rule: result.rule, field }) }, invitations[field])),
        ),
        part(found.html, project.id),
      ),
      h(
        "aside",
        { id: "aside", "data-scrolls": true },
        changes && changesCard(project, changes, true),
        result.verdict === "fail" && result.member && remedies(project, result),
        found.inputs.length > 0 && section(say("Change its inputs", "この照査の入力を変更"), editForm(project, found.inputs, { showsAll: true })),
      ),
    );
}

function remedies(project, result) {
  const [errors, list] = [errorBox(), h("div")];
  const row = { rule: result.rule, member: result.member, case: result.case, at: result.at };
  const offer = ({ member, key, old, new: value, remark, values }) => {
    const apply = attempt(errors, async () => {
      await change("PATCH", `projects/${project.id}/inputs`, { values });
      refresh();
    });
    const words = `${member} ${key}: ${old} → ${value}`;
    const button = h("button", { type: "button", class: "small", onclick: apply, "aria-label": say(`Apply ${words}`, `${words} を適用`) }, say("Apply", "適用"));
    return h("li", {}, h("span", {}, words, h("small", {}, remark)), button);
  };
  const search = attempt(errors, async () => {
    const found = await get(`projects/${project.id}/remedies`, row);
    const words = found.length
      ? say("Each alone makes this result pass. Applying one checks everything again.", "それぞれ単独でこの結果が適合になります。適用すると全体を照査し直します。")
      : say("None was found among the piles' sizes that were tried.", "試した杭の寸法・配筋の中には見つかりませんでした。");
    fill(list, h("ul", { class: "entries" }, found.map(offer)), h("p", { class: "quiet" }, words));
  });
  const button = h("button", { type: "button", id: "find-remedies", onclick: search }, say("Find the nearest passing values", "適合する最も近い値を探す"));
  return h("section", { class: "card" }, button, list, errors);
}
