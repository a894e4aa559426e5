// Every rule with its governing result, or the single results of one rule or one member.

import { get } from "./api.js";
import { fill, h, projectLink, say, settings, traceLink } from "./dom.js";
import { labelled, resultTable, section, select, table, tally, verdict } from "./widgets.js";

const PAGE = 100;
const FINDINGS = ["fail", "out-of-scope", "missing", "manual", "advisory"];

export async function resultsTab(project, values) {
  const rules = await get(`projects/${project.id}/rules`);
  if (!values.get("rule") && !values.get("member")) return () => byRule(project, rules, values);
  const asked = { rule: values.getAll("rule"), member: values.get("member"), level: values.get("level") };
  const offset = Number(values.get("offset"));
  const verdicts = asked.rule.length === 1 ? Object.keys(settings.verdicts).filter((name) => rules.some((each) => each.counts[name])) : [];
  const page = await get(`projects/${project.id}/results`, { ...asked, verdict: verdicts, offset, limit: PAGE });
  const titles = Object.fromEntries(rules.map((each) => [each.id, titleOf(each)]));
  const turn = (to, text) => h("a", { href: projectLink(project.id, "results", { ...asked, offset: to }) }, text);
  return () =>
    section(
      `${asked.member ?? titles[asked.rule] ?? say("The checks owed", "必要な検討")} (${page.total})`,
      resultTable(project.id, page.results, titles),
      h(
        "p",
        { class: "row" },
        offset > 0 && turn(offset - PAGE, say("Previous", "前へ")),
        offset + PAGE < page.total && turn(offset + PAGE, say("Next", "次へ")),
        h("a", { href: projectLink(project.id, "results") }, say("All rules", "すべての照査項目")),
      ),
    );
}

const titleOf = (rule) => rule.title + (rule.blocks ? "" : say(" (reference)", "（参考）"));

function byRule(project, rules, values) {
  const names = Object.keys(settings.verdicts);
  const gravity = ({ governing }) => names.indexOf(governing.verdict) * 1e6 + Math.min(governing.ratio ?? 0, 1e5);
  const sorted = [...rules].sort((a, b) => gravity(b) - gravity(a));
  const present = names.filter((name) => rules.some((rule) => rule.counts[name])).reverse();
  const options = [
    ["", say("All that apply", "該当するすべて")],
    ["findings", say("Findings only", "指摘事項のみ")],
    ...present.map((name) => [name, settings.verdicts[name].text]),
  ];
  const list = h("div");
  const show = () => {
    const wanted = { "": names.filter((name) => name !== "not-applicable"), findings: FINDINGS }[chosen.value] ?? [chosen.value];
    const words = search.value.normalize("NFKC").toLowerCase().split(/\s+/);
    const mentions = (rule) => words.every((word) => `${rule.id} ${rule.title} ${rule.cite} ${rule.topic}`.normalize("NFKC").toLowerCase().includes(word));
    fill(list, ruleTable(project.id, sorted.filter((rule) => wanted.some((name) => rule.counts[name]) && mentions(rule))));
    history.replaceState(null, "", projectLink(project.id, "results", { verdict: chosen.value, q: search.value }));
  };
  const chosen = select({ id: "shown-verdict", onchange: show }, options, values.get("verdict"));
  const search = h("input", { id: "find-rule", type: "search", value: values.get("q"), oninput: show });
  show();
  return h("section", { class: "card" }, h("div", { class: "row" }, labelled(say("Show", "表示"), chosen), labelled(say("Find", "検索"), search)), list);
}

function ruleTable(id, rules) {
  if (!rules.length) return h("p", { class: "quiet" }, say("No rule matches.", "該当する照査項目はありません。"));
  return table(
    [say("Verdict", "判定"), say("Check", "照査項目"), say("Governing", "最も厳しい部材"), say(">Demand / limit", ">作用値 / 限界値"), say(">Ratio", ">検定比"), say("All members", "全部材の結果")],
    rules.map((rule) => [
      verdict(rule.governing.verdict),
      [h("a", { href: traceLink(id, rule.governing) }, titleOf(rule)), h("small", {}, `${rule.id} · ${rule.cite}`)],
      [rule.governing.label, rule.governing.remark && h("small", {}, rule.governing.remark)],
      rule.governing.figures,
      rule.governing.ratio_text,
      h("a", { class: "tally", href: projectLink(id, "results", { rule: rule.id }) }, tally(rule.counts).length ? tally(rule.counts) : rule.counts["not-applicable"]),
    ]),
  );
}
