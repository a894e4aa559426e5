// Boxes for inputs, as the packs declare them.

import { h, say } from "./dom.js";
import { select } from "./widgets.js";

const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;

/** The unit stands beside the box. A bare number takes it; a unit typed into the box wins. */
export function fieldBox(field, id, written, onValue) {
  const [, number, ownUnit] = (field.unit && written.match(/^(-?[\d.]+) ?([a-zA-Z%°][\w/*]*)$/)) || [];
  const unit = ownUnit ?? field.unit;
  const oninput = ({ target }) => {
    const text = target.value.trim();
    const isBare = unit && NUMBER.test(text.normalize("NFKC"));
    onValue(text === number ? written : isBare ? `${text.normalize("NFKC")} ${unit}` : text);
  };
  const options = Object.entries(field.options);
  if (options.length && written && !Object.hasOwn(field.options, written)) options.unshift([written, written]);
  const control = options.length
    ? select({ id, oninput }, [["", "—"], ...options], written)
    : h("input", { id, oninput, value: number ?? written, placeholder: field.sample && say(`e.g. ${field.sample}`, `例: ${field.sample}`), autocomplete: "off", spellcheck: "false" });
  return h(
    "div",
    { class: `field${field.wanted ? " wanted" : ""}` },
    h("label", { for: id, title: field.place?.label }, field.label, " ", field.label !== field.key && h("code", {}, field.key)),
    h("div", {}, control, unit && h("span", { class: "unit" }, unit)),
  );
}

/** The fields that `isShown` picks, and a list from which to add any other. `show(key)` adds one too. */
export function fieldGrid(fields, isShown, makeBox) {
  const grid = h("div", { class: "fields" }, fields.filter(isShown).map(makeBox));
  const hidden = new Map(fields.filter((field) => !isShown(field)).map((field) => [field.key, field]));
  const show = (key) => {
    if (!hidden.has(key)) return null;
    const box = grid.appendChild(makeBox(hidden.get(key)));
    hidden.delete(key);
    [...choice.options].find((option) => option.value === key).remove();
    return box;
  };
  const words = say("Another input…", "その他の入力…");
  const options = [...hidden.values()].map(({ key, label }) => [key, label === key ? key : `${label} (${key})`]);
  const choice = select({ "aria-label": words }, [["", words], ...options]);
  const add = () => show(choice.value)?.querySelector("input, select").focus();
  const adder = hidden.size > 0 && h("div", { class: "adder" }, choice, h("button", { type: "button", class: "small", onclick: add }, say("Add", "追加")));
  return Object.assign(h("div", {}, grid, adder), { show });
}
