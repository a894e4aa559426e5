// Elements, the language, and what the browser remembers.

/** A new element. Children that are strings become text, so a user's words are never markup. */
export function h(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (value === true) element.setAttribute(name, "");
    else if (value || value === 0 || value === "") element.setAttribute(name, value);
  }
  return fill(element, children);
}

export function fill(element, ...children) {
  element.replaceChildren(...children.flat(Infinity).filter((child) => child || child === 0));
  return element;
}

export const settings = { lang: "", verdicts: {} };

export const say = (en, ja) => (settings.lang === "ja" ? ja : en);

/** Read out by a screen reader, and shown for a moment. */
export function announce(words) {
  fill(document.getElementById("status"), h("p", {}, words));
}

// Written on every keystroke, so that a reload loses nothing. If storage is refused, it lasts for this visit.
const unsaved = new Map();
export const memory = {
  get(key, otherwise) {
    try {
      return unsaved.get(key) ?? JSON.parse(localStorage.getItem(key)) ?? otherwise;
    } catch {
      return otherwise;
    }
  },
  set(key, value) {
    try {
      unsaved.delete(key);
      if (value === undefined) localStorage.removeItem(key);
      else localStorage.setItem(key, JSON.stringify(value));
    } catch {
      unsaved.set(key, value);
    }
  },
  forget(prefix) {
    for (const key of [...unsaved.keys(), ...storedKeys()]) if (key.startsWith(prefix)) this.set(key, undefined);
  },
};

function storedKeys() {
  try {
    return Object.keys(localStorage);
  } catch {
    return [];
  }
}

export function query(values) {
  const pairs = Object.entries(values).flatMap(([name, value]) => [value].flat().map((each) => [name, each]));
  const text = new URLSearchParams(pairs.filter(([, value]) => value)).toString();
  return text && `?${text}`;
}

export const projectLink = (id, tab = "overview", values = {}) => `#/project/${id}/${tab}${query(values)}`;

export function traceLink(id, result) {
  return projectLink(id, "trace", { rule: result.rule, member: result.member, case: result.case, at: result.at });
}

/** Draw the present screen again from the server, keeping focus and scroll. */
export const refresh = () => window.dispatchEvent(new Event("refresh"));
