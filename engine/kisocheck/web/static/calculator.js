// Work out one rule. The form grows as the rule asks for more.

import { change, Refusal } from "./api.js";
import { fill, h, memory, say } from "./dom.js";
import { fieldBox, fieldGrid } from "./fields.js";
import { part } from "./parts.js";
import { problems, verdict } from "./widgets.js";

const PAUSE = 350; // ms after the last keystroke

const asText = (value) => (typeof value === "string" ? value : Array.isArray(value) ? `[${value.join(", ")}]` : JSON.stringify(value));

function fromText(text) {
  if (/^\[.*\]$/.test(text)) return text.slice(1, -1).split(",").map((each) => each.trim());
  try {
    return text.startsWith("{") ? JSON.parse(text) : text;
  } catch {
    return text;
  }
}

export function calculator(rule, within) {
  const { inputs, further, steps, lists, examples } = rule.form_fields;
  const name = `calculator ${rule.id}`;
  const [boxes, outcome, working] = [h("div"), h("div", { id: "outcome", role: "status" }), h("div")];
  let [values, grid, timer, turn] = [memory.get(name, {}), null, 0, 0];

  const calculate = async (event) => {
    event?.preventDefault();
    clearTimeout(timer);
    const own = ++turn;
    const worked = await change("POST", `rules/${rule.id}/calculation`, { values }, within).catch((error) => (error instanceof Refusal ? error : Promise.reject(error)));
    if (own !== turn) return;
    const isRefused = worked instanceof Refusal;
    outcome.classList.remove("outdated");
    fill(outcome, isRefused ? problems(worked.errors) : answer(worked));
    fill(working, !isRefused && part(worked.html));
    const wanted = worked.wanted ?? [];
    for (const { key } of [...inputs, ...further, ...steps]) if (wanted.includes(key)) grid.show(key);
    if (!isRefused && !grid.querySelector(".field")) for (const { key } of inputs) grid.show(key);
    for (const box of grid.querySelectorAll(".field")) box.classList.toggle("wanted", wanted.includes(box.dataset.key));
  };
  const changed = () => {
    memory.set(name, values);
    outcome.classList.add("outdated");
    turn++; // an answer that is still on its way is for the earlier values
    clearTimeout(timer);
    timer = setTimeout(calculate, PAUSE);
  };
  const gridOf = (fields, holder, prefix, isShown) => {
    // An example may set a step of another rule, for which the form has no field.
    const extra = Object.keys(holder).filter((key) => ![...fields.map((each) => each.key), ...lists.map((each) => each.member[0])].includes(key));
    const all = [...fields.map((each) => ({ ...each, wanted: false })), ...extra.map((key) => ({ key, label: key, options: {} }))];
    const box = (field) => {
      const made = fieldBox(field, `${prefix}-${field.key}`, asText(holder[field.key] ?? ""), (text) => {
        if (text) holder[field.key] = fromText(text);
        else delete holder[field.key];
        changed();
      });
      made.dataset.key = field.key;
      return made;
    };
    return fieldGrid(all, (field) => field.key in holder || isShown(field.key), box);
  };
  const listOf = ({ member: [key], kind, fields }) => {
    const rows = values[key] ?? [];
    const replace = (next) => {
      if (next.length) values[key] = next;
      else delete values[key];
      drawBoxes([...grid.querySelectorAll(".field")].map((box) => box.dataset.key));
      document.getElementById(`add-${key}`).focus();
    };
    const isUsual = (name) => fields.some((each) => each.key === name && each.wanted) || rows.some((row) => name in row);
    const row = (holder, index) =>
      h(
        "fieldset",
        {},
        h("legend", {}, `${kind} ${index + 1} `, h("button", { type: "button", class: "small", onclick: () => replace(rows.filter((each) => each !== holder)) }, say("Remove", "削除"))),
        gridOf(fields, holder, `${key}-${index + 1}`, isUsual),
      );
    return [rows.map(row), h("button", { type: "button", id: `add-${key}`, class: "small", onclick: () => replace([...rows, {}]) }, `+ ${kind}`), " "];
  };
  const drawBoxes = (kept = []) => {
    grid = gridOf([...inputs, ...steps, ...further], values, "value", (key) => kept.includes(key));
    fill(boxes, grid, lists.map(listOf));
    changed();
  };
  const preset = (text, given) => {
    const onclick = () => {
      values = structuredClone(given);
      drawBoxes();
    };
    return h("button", { type: "button", class: "small", onclick }, text);
  };

  drawBoxes();
  calculate();
  return h(
    "section",
    { class: "card", id: "calculator" },
    h("div", { class: "row" }, h("h2", {}, say("Calculator", "計算")), examples.slice(0, 5).map((given, i) => preset(say(`Example ${i + 1}`, `例題 ${i + 1}`), given)), preset(say("Clear", "クリア"), {})),
    h("p", { class: "quiet" }, say("Boxes appear as the rule asks for them. Any step can be set too, under “Another input”.", "必要な入力欄が順に現れます。途中の値も「その他の入力」から直接指定できます。")),
    h("form", { onsubmit: calculate }, boxes, h("button", { hidden: true })),
    outcome,
    working,
  );
}

function answer({ result, missing }) {
  if (!result) return missing.length > 0 && h("p", {}, verdict("missing"), ` ${missing.join(", ")}`);
  const ratio = result.ratio_text && say(`ratio ${result.ratio_text}`, `検定比 ${result.ratio_text}`);
  return h("p", { class: "row" }, verdict(result.verdict), h("strong", {}, result.figures), h("strong", {}, ratio), result.remark);
}
