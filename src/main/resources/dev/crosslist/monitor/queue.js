"use strict";
// A queue of alerts: one at a time, one key for each decision.

const TONES = { new: "new", reopened: "warn", cleared: "good", confirmed: "bad" };

function statusBadge(alert) {
  const status = decisionOn(alert).decision ?? alert.status;
  return badge(capitalised(status), TONES[status]);
}

/** `onChange` is called for each decision and note. Keys work until `onLeave` is aborted. */
function alertQueue(alerts, onChange, onLeave) {
  const isUndecided = (at) => !decisionOn(alerts[at]).decision;
  const done = [];
  let index = Math.max(0, [...alerts.keys()].findIndex(isUndecided));

  const choice = (decision, label, key) =>
    h(
      `button.${decision}`,
      { value: decision, "aria-keyshortcuts": key, onclick: () => choose(decision) },
      `${label} `,
      h("kbd", key),
    );
  const choices = [choice("cleared", "Clear", "C"), choice("confirmed", "Confirm", "M")];
  const note = h("input", {
    id: "note",
    dir: "auto",
    placeholder: "Note (N)",
    "aria-label": "Note",
    oninput: () => change(index, { note: note.value }),
    onkeydown: (event) => event.key === "Enter" && bar.focus(),
  });
  const unsaved = h(
    "p.notice.warn",
    "This browser is not keeping your decisions. Download them before you leave the page.",
  );
  const bar = h("div.decide", { tabindex: -1 }, choices, note, unsaved);
  const steps = stepper("alert", (step) => alerts[index + step] && show(index + step));
  const undoButton = h("button", { onclick: undo, "aria-keyshortcuts": "U" }, "Undo ", h("kbd", "U"));
  const [place, status, detail] = [h("strong"), h("small", { role: "status" }), h("div.stack")];
  const entries = alerts.map((_, at) => h("button", { tabindex: -1, onclick: () => show(at) }));
  const list = h(
    "ol.card.flush.choices",
    { "aria-label": "Alerts" },
    entries.map((entry) => h("li", entry)),
  );
  const desk = h(
    "section.card.flush.desk",
    h("header.stack", h("div.line", place, status, undoButton, steps.buttons), bar),
    detail,
  );

  function choose(decision) {
    done.push({ at: index, before: decisionOn(alerts[index]) });
    change(index, { decision });
    fill(status, `Alert ${index + 1} is ${decision}.`);
    const order = [...alerts.keys()];
    show([...order.slice(index), ...order.slice(0, index)].find(isUndecided) ?? index);
  }

  function undo() {
    const last = done.pop();
    if (!last) return;
    change(last.at, last.before);
    fill(status, `Alert ${last.at + 1} is ${last.before.decision ?? "undecided"}.`);
    show(last.at);
  }

  function change(at, fields) {
    decide(alerts[at], fields);
    drawEntry(at);
    onChange();
  }

  function drawEntry(at) {
    const names = [customerName(alerts[at]), listedName(alerts[at])].map(isolated);
    const role = !isOnCustomer(alerts[at]) && [isolated(roleText(alerts[at])), ": "];
    fill(
      entries[at],
      h("span", h("span.cut", names[0]), h("small.cut", role, names[1])),
      statusBadge(alerts[at]),
    );
  }

  function show(next) {
    entries[index].removeAttribute("aria-current");
    index = next;
    entries[index].setAttribute("aria-current", "true");
    const now = decisionOn(alerts[index]);
    for (const button of choices)
      button.setAttribute("aria-pressed", String(button.value === now.decision));
    note.value = now.note;
    unsaved.hidden = unstored.size === 0;
    undoButton.disabled = done.length === 0;
    fill(place, `Alert ${number(index + 1)} of ${number(alerts.length)}`);
    fill(detail, alertDetail(alerts[index]));
    list.scrollTop = entries[index].offsetTop - list.clientHeight / 3;
    if (desk.getBoundingClientRect().top < 0) desk.scrollIntoView();
  }

  const keys = {
    c: () => choose("cleared"),
    m: () => choose("confirmed"),
    n: () => note.focus(),
    u: undo,
  };
  document.addEventListener("keydown", shortcuts({ ...steps.keys, ...keys }), { signal: onLeave });
  alerts.forEach((_, at) => drawEntry(at));
  // The list can only scroll to its current alert once it is in the document.
  queueMicrotask(() => show(index));
  return h("div.beside", list, desk);
}
