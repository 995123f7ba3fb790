"use strict";
// The review queue: one pair of entities at a time, one key for each decision.

function reviewView(state, onLeave) {
  const download = decisionsDownload();
  const heading = viewHeading(
    "Review queue",
    "Decide each pair, then download the decisions and give the file to the next run as --decisions.",
    download.button,
  );
  const omitted = omissionNotice("review", "decisions");
  if (!questions.length)
    return [
      heading,
      omitted,
      h("div.card", emptyState("Nothing to review", "The run left no pair in doubt.")),
    ];

  let answered = answers();
  const isOpen = (at) => !answered[at].decision;
  const order = [...questions.keys()];
  const done = [];
  const asked = questions.findIndex(({ pair }) => pairKey(pair) === state.get("pair"));
  let index = asked >= 0 ? asked : (order.find(isOpen) ?? 0);

  const bar = decisionBar(choose);
  const steps = stepper("pair", (step) => questions[index + step] && show(index + step));
  const undoButton = h(
    "button",
    { onclick: undo, "aria-keyshortcuts": "U" },
    "Undo ",
    h("kbd", "U"),
  );
  const [place, status] = [h("strong"), h("small", { role: "status" })];
  const [progress, detail] = [h("div.progress"), h("div.stack")];
  const finished = h(
    "p.notice.good",
    "Every pair is decided. Download the decisions to keep them.",
  );
  const entries = questions.map((_, at) => h("button", { tabindex: -1, onclick: () => show(at) }));
  const queue = h(
    "ol.card.flush.choices",
    { "aria-label": "Pairs" },
    entries.map((entry) => h("li", entry)),
  );
  const desk = h(
    "section.card.flush.desk",
    h("header.stack", h("div.line", place, status, undoButton, steps.buttons), bar.element),
    detail,
  );

  function choose(decision) {
    done.push({ at: index, decision: decisionOn(questions[index].pair).decision });
    record(index, decision);
    const following = [...order.slice(index), ...order.slice(0, index)].find(isOpen);
    show(following ?? index);
  }

  function undo() {
    const last = done.pop();
    if (!last) return;
    record(last.at, last.decision);
    show(last.at);
  }

  function record(at, decision) {
    const before = answered;
    decide(questions[at].pair, { decision });
    answered = answers();
    fill(status, `Pair ${at + 1} is ${decision ? `marked ${decision}` : "undecided"}.`);
    order.filter((one) => answered[one].decision !== before[one].decision).forEach(drawEntry);
    download.refresh();
  }

  function drawEntry(at) {
    const { pair } = questions[at];
    const line = (tag, partyId) =>
      h(tag, h("span.code", sourceOf(partyId)), " ", isolated(nameOf(recordOf(partyId))));
    fill(
      entries[at],
      h("span", line("span.cut", pair.leftId), line("small.cut", pair.rightId)),
      decisionBadge(answered[at].decision) ?? h("small", scoreText(pair.score)),
    );
  }

  function show(next) {
    entries[index].removeAttribute("aria-current");
    index = next;
    entries[index].setAttribute("aria-current", "true");
    const open = order.filter(isOpen).length;
    fill(
      progress,
      h("small", `${number(questions.length - open)} of ${number(questions.length)} decided`),
      shareBar([
        ["both", questions.length - open],
        ["rejected", open],
      ]),
    );
    fill(place, `Pair ${number(index + 1)} of ${number(questions.length)}`);
    fill(detail, questionDetail(questions[index], answered[index]));
    bar.show(questions[index].pair);
    finished.hidden = open > 0;
    undoButton.disabled = done.length === 0;
    queue.scrollTop = entries[index].offsetTop - queue.clientHeight / 3;
    if (desk.getBoundingClientRect().top < 0) desk.scrollIntoView();
  }

  document.addEventListener("keydown", shortcuts({ ...steps.keys, ...bar.keys, u: undo }), {
    signal: onLeave,
  });
  order.forEach(drawEntry);
  // The queue can only scroll to its current pair once it is in the document.
  queueMicrotask(() => show(index));
  return [heading, omitted, progress, finished, h("div.beside", queue, desk)];
}

/** The pair's two entities, each with its records merged into one column. */
function questionDetail({ pair, pairs }, { decision, follows }) {
  const sides = [pair.leftId, pair.rightId].map((partyId) => {
    const entity = entityOfParty.get(partyId);
    return distinct([partyId, ...(entity ? partyIdsOf(entity) : [])]).map(recordOf);
  });
  const [left, right] = sides.map((side) => side.map((party) => sourceOf(party.party_id)));
  const onBothSides = distinct(left.filter((source) => right.includes(source))).sort();
  const hints = [
    pairs.length > 1 &&
      `${pairs.length} pairs of their entries are in doubt, and one decision settles them all.`,
    onBothSides.length > 0 && `Each has an entry of its own on ${theLists(onBothSides)}.`,
  ].filter(Boolean);
  return [
    follows &&
      h(
        "p.notice.follows",
        `It follows from your other decisions that these are ${decision === "same" ? "the same" : decision}.`,
      ),
    omissionNotice(
      ...(sides.flat().every(({ party_id: id }) => records.has(id)) ? [] : ["records"]),
    ),
    verdictOn(
      sides.map(([party]) => party),
      pair.score,
      pair.reason,
    ),
    hints.length > 0 && h("p.muted.hints", hints.join(" ")),
    evidenceTable(pair.evidence),
    recordTable(sides, pair.evidence),
  ];
}
