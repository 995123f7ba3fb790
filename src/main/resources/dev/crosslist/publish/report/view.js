"use strict";
// What every view has: an address that keeps its state, and a heading.

const viewOfAddress = () => location.hash.slice(1).split("?")[0];

const addressOf = (view, state) => `#${view}?${new URLSearchParams(state)}`;

const remember = (state) => history.replaceState(null, "", addressOf(viewOfAddress(), state));

const viewHeading = (title, lead, ...actions) =>
  h("div.line.spread", h("div", h("h1", title), h("p.muted", lead)), actions);

/** Links that stand for the alternatives of one view. Each is `{text, count, href, isCurrent}`. */
const switchBetween = (choices) =>
  h(
    "div.switch",
    choices.map(({ text, count, href, isCurrent }) =>
      h("a", { href, "aria-current": isCurrent && "true" }, `${text} `, h("small", number(count))),
    ),
  );
