// Parts of the HTML report, with their links turned into moves within this page.

import { h, projectLink, say, traceLink } from "./dom.js";
import { dialog, excerpt } from "./widgets.js";

const LINKS = "[data-rule], [data-rules], [data-member], [data-href], [data-file][data-line], a[href^='#']";

/** `html` is made by the server, which has escaped every word of the user's. */
export function part(html, id) {
  const box = h("div", { class: "kiso" });
  box.innerHTML = html;
  for (const element of box.querySelectorAll(LINKS)) {
    const follow = destination(element, box, id);
    if (!follow) continue;
    element.classList.add("leads");
    if (!element.matches("a[href]") && !element.querySelector("a[href]")) {
      element.setAttribute("tabindex", "0");
      if (!element.matches("tr, td")) element.setAttribute("role", "link");
    }
    const onUse = (event) => {
      if (event.type === "keydown" && event.key !== "Enter") return;
      event.preventDefault();
      event.stopPropagation();
      follow();
    };
    element.addEventListener("click", onUse);
    element.addEventListener("keydown", onUse);
  }
  oneTabStop([...box.querySelectorAll("svg [data-member]")]);
  return box;
}

/** A plan may hold thousands of piles: Tab reaches the first, and the arrow keys the others. */
function oneTabStop(members) {
  const steps = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 };
  members.forEach((member, index) => {
    member.setAttribute("tabindex", index ? "-1" : "0");
    member.addEventListener("keydown", (event) => {
      if (!steps[event.key]) return;
      event.preventDefault();
      members.at((index + steps[event.key]) % members.length).focus();
    });
  });
}

function destination(element, box, id) {
  const data = Object.fromEntries([...element.attributes].map(({ name, value }) => [name.replace("data-", ""), value]));
  if (id && data.rule) return () => (location.hash = traceLink(id, data));
  if (id && data.rules) return () => (location.hash = projectLink(id, "results", { rule: data.rules.split(" "), level: data.level }));
  if (id && data.member) return () => (location.hash = projectLink(id, "results", { member: data.member }));
  if (id && data.file) {
    const title = [data.file, data.sheet, say(`line ${data.line}`, `${data.line} 行`)].filter(Boolean).join("  ");
    return () => dialog(title, excerpt(id, data));
  }
  const target = data.href && box.querySelector(`[id="${CSS.escape(data.href.slice(1))}"]`);
  if (!target) element.removeAttribute("href");
  return target && (() => reveal(target, element, box));
}

/** Escape goes back to the number that led here. */
function reveal(target, origin, box) {
  for (let fold = target.closest("details"); fold; fold = fold.parentElement.closest("details")) fold.open = true;
  box.querySelector(".reached")?.classList.remove("reached");
  target.classList.add("reached");
  if (!target.hasAttribute("tabindex")) target.setAttribute("tabindex", "-1");
  target.onkeydown = (event) => event.key === "Escape" && origin.focus();
  target.focus({ preventScroll: true });
  target.scrollIntoView({ block: "center" });
}
