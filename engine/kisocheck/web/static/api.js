// Calls to the JSON API.

import { h, query, say, settings } from "./dom.js";

export class Refusal extends Error {
  constructor(errors) {
    super(errors[0].message);
    this.errors = errors;
  }
}

export function unreachable() {
  const message = say("kisocheck does not answer, so this page may be out of date", "kisocheck が応答しません。表示は古い可能性があります");
  const cure = say("Start kisocheck serve again. Your answers are kept.", "kisocheck serve を起動し直してください。回答は保存されています。");
  return new Refusal([{ message, cure }]);
}

let waiting = 0;

async function send(method, path, values, body) {
  const isJson = body && !(body instanceof FormData);
  document.body.classList.toggle("busy", ++waiting > 0);
  try {
    const response = await fetch(`/api/${path}${query({ ...values, lang: settings.lang })}`, {
      method,
      headers: isJson ? { "Content-Type": "application/json" } : {},
      body: isJson ? JSON.stringify(body) : body,
    }).catch(() => Promise.reject(unreachable()));
    if (!response.ok) throw new Refusal((await response.json()).errors);
    return response;
  } finally {
    document.body.classList.toggle("busy", --waiting > 0);
  }
}

export const get = async (path, values = {}) => (await send("GET", path, values)).json();

export async function change(method, path, body, values = {}) {
  const response = await send(method, path, values, body);
  return response.status === 204 ? null : response.json();
}

/** Fetched first, so that a refusal is shown and not saved as the file. */
export async function download(path, values) {
  const response = await send("GET", path, values);
  const name = decodeURIComponent(response.headers.get("Content-Disposition").split("''")[1]);
  const href = URL.createObjectURL(await response.blob());
  h("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  return name;
}
