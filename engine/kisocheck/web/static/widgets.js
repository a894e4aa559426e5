// Small pieces that several screens share.

import { get, Refusal } from "./api.js";
import { fill, h, say, settings, traceLink } from "./dom.js";

export function verdict(name, count) {
  const look = settings.verdicts[name];
  const sign = h("span", { "aria-hidden": "true" }, `${look.sign} `);
  return h("span", { class: `chip ${look.tone}` }, sign, look.text, count === undefined ? "" : ` ${count}`);
}

/** The gravest first. */
export function tally(counts) {
  const names = Object.keys(settings.verdicts).filter((name) => counts[name] && name !== "not-applicable");
  return names.reverse().map((name) => verdict(name, counts[name]));
}

/** A heading that starts with > is a column of numbers. */
export function table(headings, rows) {
  const align = (column) => ({ class: headings[column].startsWith(">") && "number" });
  return h(
    "table",
    { class: "list" },
    h("thead", {}, h("tr", {}, headings.map((text, i) => h("th", { scope: "col", ...align(i) }, text.replace(/^>/, ""))))),
    h("tbody", {}, rows.map((cells) => h("tr", {}, cells.map((cell, i) => h("td", align(i), cell))))),
  );
}

export function resultTable(id, results, titles) {
  return table(
    [say("Verdict", "判定"), say("Check", "照査項目"), say("Member, case", "部材・ケース"), say(">Demand / limit", ">作用値 / 限界値"), say(">Ratio", ">検定比"), say("Remark", "備考")],
    results.map((each) => [
      verdict(each.verdict),
      [h("a", { href: traceLink(id, each) }, titles[each.rule]), h("small", {}, each.rule)],
      each.label,
      each.figures,
      each.ratio_text,
      each.remark,
    ]),
  );
}

export const section = (title, ...children) => h("section", { class: "card" }, h("h2", {}, title), children);

export const labelled = (text, control) => h("label", { class: "labelled" }, h("span", {}, text), control);

export function select(attributes, options, chosen) {
  const items = options.map(([value, text]) => h("option", { value, selected: value === chosen }, text));
  return h("select", attributes, items);
}

const EXCERPTS = 12;

/** With a project's id, each of the first few shows the lines or cells that it is about. */
export function problems(list, id) {
  return h(
    "ul",
    { class: "problems" },
    list.map(({ message, cure, place }, index) =>
      h(
        "li",
        {},
        h("p", {}, place && [h("code", {}, place.label), " "], h("strong", {}, message)),
        h("p", {}, cure),
        id && place?.line && index < EXCERPTS && excerpt(id, place),
      ),
    ),
  );
}

export function excerpt(id, { file, line, sheet, column }) {
  const box = h("div", { class: "excerpt" });
  const letter = (n) => (n ? letter(Math.floor((n - 1) / 26)) + String.fromCharCode(65 + ((n - 1) % 26)) : "");
  get(`projects/${id}/excerpt`, { file, line, sheet, column }).then(
    ({ columns, rows }) => {
      const isHere = (row, index) => Number(row) === Number(line) && (!sheet || !column || columns[index] === letter(column));
      const cell = (row) => (text, index) => h("td", { class: isHere(row, index) && "here" }, text);
      const body = Object.entries(rows).map(([row, cells]) => h("tr", {}, h("th", {}, row), cells.map(cell(row))));
      const head = sheet && h("tr", {}, ["", ...columns].map((text) => h("th", {}, text)));
      fill(box, h("table", { class: sheet ? "cells" : "lines" }, head, body));
    },
    (error) => fill(box, error.message),
  );
  return box;
}

/** An event handler that runs `action` once at a time, and shows its refusal in `box`. */
export function attempt(box, action) {
  let isRunning = false;
  return async (event) => {
    event?.preventDefault();
    if (isRunning) return;
    isRunning = true;
    try {
      await action(event);
      fill(box);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      fill(box, problems(error.errors)).scrollIntoView({ block: "nearest" });
    } finally {
      isRunning = false;
    }
  };
}

export const errorBox = () => h("div", { role: "alert" });

export function dialog(title, ...children) {
  const close = h("button", { type: "button", onclick: () => box.close() }, say("Close", "閉じる"));
  const box = h("dialog", { "aria-label": title, onclose: () => box.remove() }, h("h2", {}, title), children, close);
  document.body.append(box);
  box.showModal();
}
