// Browse and search the rules.

import { get } from "./api.js";
import { calculator } from "./calculator.js";
import { fill, h, memory, say } from "./dom.js";
import { part } from "./parts.js";
import { labelled, select } from "./widgets.js";

const kindOf = (rule) =>
  ({
    rule: rule.kind === "manual" ? say("question", "人の判断") : say("check", "照査"),
    define: say("value", "算定式"),
    formula: say("formula", "共通式"),
    table: say("table", "表"),
    parameter: say("parameter", "係数"),
    plan: say("plan", "必要な検討"),
  })[rule.form];

const filter = { q: "", pack: "" };

export async function rulesScreen(id) {
  // The last project's own packs are included, if it is still open.
  const last = memory.get("last")?.id;
  const within = last && (await fetch(`/api/projects/${last}/revision`)).ok ? { project: last } : {};
  const [found, rule] = await Promise.all([get("rules", { q: filter.q, ...within }), id && get(`rules/${id}`, within)]);
  const title = rule ? rule.title : say("Rules and calculator", "ルールと計算");
  const hint = say("Choose a rule to read its formulas and to work it out with values of your own.", "ルールを選ぶと、式を確認し、任意の値で計算できます。");
  const build = () =>
    h("div", { class: "browser" }, search(found, id, within), h("div", { id: "content" }, rule ? page(rule, within) : [h("h1", {}, title), h("p", { class: "quiet" }, hint)]));
  return { title, build };
}

function search(found, current, within) {
  const [list, count] = [h("ul", { id: "rule-list", "data-scrolls": true }), h("small", { role: "status" })];
  const show = () => {
    const rules = found.rules.filter((rule) => !filter.pack || rule.pack === filter.pack);
    count.textContent = say(`${rules.length} found`, `${rules.length} 件`);
    const link = (rule) => h("a", { href: `#/rules/${rule.id}`, "aria-current": rule.id === current && "page" }, rule.title, h("small", {}, `${rule.id} · ${kindOf(rule)}`));
    fill(list, rules.map((rule) => h("li", {}, link(rule))));
  };
  const oninput = async (event) => {
    const q = event.target.value;
    filter.q = q;
    const answer = await get("rules", { q, ...within });
    if (q !== filter.q) return;
    found = answer;
    show();
  };
  const onchange = (event) => {
    filter.pack = event.target.value;
    show();
  };
  const packs = [["", say("All", "すべて")], ...Object.entries(found.packs).map(([id, title]) => [id, `${id}: ${title}`])];
  show();
  return h(
    "nav",
    { "aria-label": say("Rules", "ルール") },
    labelled(say("Search", "検索"), h("input", { id: "search", type: "search", value: filter.q, oninput, placeholder: say("e.g. pile bearing", "例: 杭 支持力") })),
    labelled(say("Pack", "指針"), select({ id: "pack", onchange }, packs, filter.pack)),
    count,
    list,
  );
}

function page(rule, within) {
  return [
    h("h1", { "data-arrival": true }, rule.title, " ", h("span", { class: "quiet" }, `${rule.id} · ${kindOf(rule)}`)),
    h("section", { class: "card" }, part(rule.html)),
    rule.form_fields && calculator(rule, within),
  ];
}
