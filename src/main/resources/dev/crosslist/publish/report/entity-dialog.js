"use strict";
// The dialog that opens an entity, and lets the analyst decide each of its links.

/** The button appears with the first decision, in whichever view the dialog was opened. */
function downloadOnceDecided() {
  const { button, refresh } = decisionsDownload();
  const update = () => {
    refresh();
    button.hidden = button.disabled;
  };
  button.dataset.showsDecisions = "";
  button.addEventListener("decided", update);
  button.hidden = button.disabled;
  return button;
}

function openEntity(found, start) {
  let index = start;
  let link = null;
  const steps = stepper("entity", (step) => found[index + step] && show(index + step));
  const subject = h("small.subject");
  const bar = decisionBar((decision) => {
    if (!link) return;
    decide(link, { decision });
    bar.show(link);
    for (const element of document.querySelectorAll("[data-shows-decisions]"))
      element.dispatchEvent(new Event("decided"));
  });
  const dialog = openDialog(found.length > 1 && steps.buttons);
  bar.element.prepend(subject);
  dialog.element.append(bar.element);
  dialog.element.addEventListener("keydown", shortcuts({ ...steps.keys, ...bar.keys }));

  function explain(chosen) {
    const isFirst = link === null;
    link = chosen;
    bar.show(link);
    fill(subject, `The ${sourceOf(link.leftId)} and ${sourceOf(link.rightId)} entries are`);
    const evidence = evidenceTable(link.evidence);
    if (found[index].links.length === 1) return evidence;
    // Folded until a link is chosen, so that the records start on the first screen.
    return h("details", { open: !isFirst && "" }, h("summary", "Evidence for this link"), evidence);
  }

  function show(next) {
    index = next;
    link = null;
    const entity = found[index];
    const place = found.length > 1 && h("small", `${number(index + 1)} of ${number(found.length)}`);
    const hadFocus =
      dialog.body.contains(document.activeElement) || bar.element.contains(document.activeElement);
    fill(dialog.title, isolated(entity.name), " ", place);
    fill(
      dialog.body,
      entityNotices(entity),
      entityDetail({ ...entity, parties: recordsOf(entity) }, explain),
    );
    bar.element.hidden = link === null;
    if (hadFocus) dialog.element.focus();
    dialog.element.scrollTop = 0;
  }
  show(start);
}

function entityNotices(entity) {
  const [question] = questionsOfEntity.get(entity.id) ?? [];
  const lacksRecords = entity.listings.some(({ partyId }) => !records.has(partyId));
  return [
    omissionNotice(...[lacksRecords && "records", isOnSeveral(entity) && "links"].filter(Boolean)),
    question &&
      h(
        "p.notice",
        "It may be one party with another entity. ",
        h("a", { href: addressOf("review", { pair: pairKey(question.pair) }) }, "Review the pair"),
      ),
  ];
}
