"use strict";
// A link may lead into a trace that is closed, or to the place that the address already names.
function reveal(anchor) {
  const target = document.getElementById(anchor);
  if (!target) return;
  const trace = target.closest("details");
  if (trace) trace.open = true;
  target.scrollIntoView({block: trace && trace !== target ? "center" : "start"});
}

function follow(anchor) {
  location.hash = anchor;
  reveal(anchor);
}

document.addEventListener("click", (event) => {
  const link = event.target.closest('[data-href], a[href^="#"]')
    || event.target.closest("tr[data-rule]")?.querySelector('a[href^="#"]');
  if (!link || String(getSelection())) return;
  event.preventDefault();
  follow((link.getAttribute("data-href") || link.getAttribute("href")).slice(1));
});
if (location.hash) reveal(location.hash.slice(1));

let closedForScreen = [];
addEventListener("beforeprint", () => {
  closedForScreen = [...document.querySelectorAll("details:not([open])")];
  closedForScreen.forEach((trace) => { trace.open = true; });
});
addEventListener("afterprint", () => closedForScreen.forEach((trace) => { trace.open = false; }));
