"use strict";
// Asks the server, and shows the wait, the answer or the failure.

/** The key lasts as long as the page, and is stored nowhere. */
let apiKey = null;

class HttpError extends Error {
  constructor(status, detail) {
    super(detail ?? `The server answered with status ${status}.`);
    this.status = status;
  }
}

/** Posts `body` as JSON where there is one. */
async function ask(path, body) {
  const headers = {
    ...(apiKey && { "X-API-Key": apiKey }),
    ...(body && { "Content-Type": "application/json" }),
  };
  const request = {
    headers,
    cache: "no-store",
    ...(body && { method: "POST", body: JSON.stringify(body) }),
  };
  const response = await fetch(path, request).catch(() => {
    throw new Error("The server cannot be reached.");
  });
  if (response.ok) return response.json();
  const problem = await response.json().catch(() => ({}));
  throw new HttpError(response.status, problem.detail);
}

const latestWork = new WeakMap();

/** Fills `place` with what `work` gives. A slow answer never replaces that to a later question. */
async function answerIn(place, waiting, work) {
  latestWork.set(place, work);
  fill(place, h("p.empty.loading", waiting));
  const again = () => answerIn(place, waiting, work);
  const content = await work().catch((error) =>
    error.status === 401 ? keyForm(again) : failure(error, again),
  );
  if (latestWork.get(place) !== work) return;
  fill(place, content);
  place.querySelector("input")?.focus();
}

function failure(error, again) {
  const mayPass = !(error.status >= 400 && error.status < 500);
  return h(
    "div.notice.warn.line.spread",
    { role: "alert" },
    h("div", h("h2", "This could not be checked"), h("p", error.message)),
    mayPass && h("button", { onclick: again }, "Try again"),
  );
}

function keyForm(again) {
  const key = h("input", {
    type: "password",
    name: "key",
    required: "",
    pattern: "[ -~]+",
    autocomplete: "off",
  });
  const onsubmit = (event) => {
    event.preventDefault();
    apiKey = key.value.trim();
    again();
  };
  return h(
    "form.card.stack",
    { onsubmit },
    h("h2", apiKey ? "The server did not accept that key" : "This server needs an API key"),
    h("div.ask", h("label", "API key", key), h("button.primary", "Continue")),
  );
}
