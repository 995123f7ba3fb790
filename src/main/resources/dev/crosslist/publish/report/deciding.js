"use strict";
// The buttons and keys that decide a pair, and that move between pairs.

/** `choose` gets "same" or "different", or null when a second press takes the decision back. */
function decisionBar(choose) {
  let pair;
  const choice = (decision, key) =>
    h(
      `button.${decision}`,
      {
        value: decision,
        "aria-keyshortcuts": key,
        onclick: () => choose(decisionOn(pair).decision === decision ? null : decision),
      },
      `${capitalised(decision)} `,
      h("kbd", key),
    );
  const buttons = [choice("same", "S"), choice("different", "D")];
  const note = h("input", {
    dir: "auto",
    placeholder: "Note (optional)",
    "aria-label": "Note",
    oninput: () => decide(pair, { note: note.value }),
    onkeydown: (event) => event.key === "Enter" && element.focus(),
  });
  const unsaved = h(
    "p.notice.warn",
    { hidden: "" },
    "This browser is not keeping your decisions. Download them before you leave the page.",
  );
  const element = h("div.decide", { tabindex: -1 }, buttons, note, unsaved);

  function show(shown) {
    pair = shown;
    const now = decisionOn(pair);
    for (const button of buttons)
      button.setAttribute("aria-pressed", String(button.value === now.decision));
    note.value = now.note;
    unsaved.hidden = unstored.size === 0;
  }
  const keys = { s: () => choose("same"), d: () => choose("different"), n: () => note.focus() };
  return { element, show, keys };
}

/** Runs what a single key stands for, unless a field or a scrolling table has the focus. */
function shortcuts(keys) {
  return (event) => {
    const action = keys[event.key.toLowerCase()];
    const typing = event.target.matches("input, select, textarea, .scrolls");
    // A key held down must not decide pairs that nobody has seen.
    const held = event.repeat && !event.key.startsWith("Arrow");
    if (!action || typing || held || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    action();
  };
}

/** Buttons and keys for the previous and the next `thing`. */
function stepper(thing, step) {
  return {
    buttons: [
      h(
        "button",
        { "aria-label": `Previous ${thing}`, title: "Previous (←)", onclick: () => step(-1) },
        "←",
      ),
      h(
        "button",
        { "aria-label": `Next ${thing}`, title: "Next (→)", onclick: () => step(1) },
        "→",
      ),
    ],
    keys: { arrowleft: () => step(-1), arrowright: () => step(1) },
  };
}
