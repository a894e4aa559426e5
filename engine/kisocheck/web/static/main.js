// Chooses the screen from the address, and draws it again when the project changes.

import { get, Refusal, unreachable } from "./api.js";
import { announce, fill, h, memory, projectLink, refresh, say, settings } from "./dom.js";
import { projectScreen } from "./project.js";
import { rulesScreen } from "./rules.js";
import { startScreen } from "./start.js";
import { problems } from "./widgets.js";

const WATCH_EVERY = 700; // ms
const main = document.getElementById("main");
const alertBox = document.getElementById("alert");
let latest = 0;
let isDrawing = false;
let isCutOff = false;
let shown = null; // the project on the screen

function route() {
  const [path, search] = location.hash.slice(2).split("?");
  return { parts: path.split("/"), values: new URLSearchParams(search) };
}

async function screen() {
  const start = await get("projects");
  Object.assign(settings, { lang: start.lang, verdicts: start.verdicts, limits: start });
  if (!location.hash) history.replaceState(null, "", start.watched ? projectLink(start.watched.id) : "#/");
  const { parts, values } = route();
  if (parts[0] === "rules") return rulesScreen(parts.slice(1).join("/"), values);
  if (parts[0] !== "project") return startScreen(start);
  return projectScreen(await get(`projects/${encodeURIComponent(parts[1])}`), parts[2], values);
}

/** A screen is `{title, build}`. It is built only after all its data has come, so no keystroke is lost. */
async function draw(isMove) {
  const turn = ++latest;
  isDrawing = true;
  const next = await screen().catch((error) => {
    if (!(error instanceof Refusal)) throw error;
    const title = say("Cannot open this", "開けません");
    return { title, failed: true, build: () => h("div", { class: "narrow" }, h("h1", {}, title), problems(error.errors)) };
  });
  if (turn !== latest) return;
  isDrawing = false;
  shown = next.project ?? null;
  if (shown) memory.set("last", { id: shown.id, title: shown.name || shown.title });
  const focused = document.activeElement;
  const hadFocus = main.contains(focused);
  const scrolls = [...main.querySelectorAll("[data-scrolls]")].map((each) => [each.id, each.scrollTop]);
  document.documentElement.lang = settings.lang;
  document.title = `${next.title} - kisocheck`;
  drawHeader();
  fill(main, next.build());
  main.classList.remove("doubtful");
  fill(alertBox);
  for (const [id, top] of scrolls) if (!isMove || id.endsWith("-list")) document.getElementById(id)?.scrollTo(0, top);
  if (isMove) window.scrollTo(0, 0);
  const same = focused.id && document.getElementById(focused.id);
  const target = (isMove && main.querySelector("[data-arrival]")) || same || ((isMove || hadFocus) && main.querySelector("h1"));
  if (!target) return;
  if (target.tabIndex < 0) target.tabIndex = -1;
  target.focus({ preventScroll: !target.matches("[data-arrival]") });
  if (target === same && focused.selectionStart) same.setSelectionRange(focused.selectionStart, focused.selectionEnd);
}

function drawHeader() {
  const [here] = route().parts;
  const last = memory.get("last");
  const link = (name, href, text) => h("a", { id: `to-${name}`, href, "aria-current": (here || "start") === name && "page" }, text);
  const other = settings.lang === "ja" ? "en" : "ja";
  const switchLanguage = () => {
    memory.set("lang", (settings.lang = other));
    refresh();
  };
  const skip = (event) => {
    event.preventDefault();
    const content = main.querySelector("#content") ?? main;
    content.tabIndex = -1;
    content.focus();
  };
  fill(
    document.getElementById("top"),
    h("a", { class: "skip", href: "#/", onclick: skip }, say("Skip to the content", "本文へ移動")),
    h("span", { class: "brand" }, "kisocheck"),
    h(
      "nav",
      { "aria-label": say("Main", "メイン") },
      link("start", "#/", say("Open", "開く")),
      last && link("project", projectLink(last.id), last.title),
      link("rules", "#/rules", say("Rules and calculator", "ルールと計算")),
    ),
    h("button", { id: "language", type: "button", lang: other, onclick: switchLanguage }, other === "ja" ? "日本語" : "English"),
  );
}

async function watch() {
  await lookForChange().catch(reportFault);
  setTimeout(watch, WATCH_EVERY);
}

async function lookForChange() {
  const project = shown;
  if (project && !isDrawing && !document.hidden) {
    const state = await fetch(`/api/projects/${project.id}/revision`).then((response) => response.json()).catch(() => null);
    if (!state && !isCutOff) fill(alertBox, problems(unreachable().errors));
    isCutOff ||= !state;
    const isIdle = shown === project && !isDrawing && !document.body.classList.contains("busy");
    const isChanged = isIdle && (isCutOff || state.revision !== project.revision);
    if (isChanged) main.classList.add("doubtful"); // the old verdict stays until the new one comes
    if (state && isChanged) {
      isCutOff = false;
      await draw(false);
      announce(say("The project changed, and was checked again.", "変更を読み込み、照査し直しました。"));
    }
  }
}

function reportFault(reason) {
  isDrawing = false;
  const cure = say("Reload the page. Your answers are kept.", "ページを再読み込みしてください。回答は保存されています。");
  fill(alertBox, problems(reason instanceof Refusal ? reason.errors : [{ message: String(reason), cure }]));
}

settings.lang = memory.get("lang", "");
window.addEventListener("hashchange", () => draw(true));
window.addEventListener("refresh", () => draw(false));
window.addEventListener("unhandledrejection", (event) => reportFault(event.reason));
// A file dropped beside the target would replace the page.
for (const name of ["dragover", "drop"]) window.addEventListener(name, (event) => event.dataTransfer.types.includes("Files") && event.preventDefault());
draw(false).finally(watch);
