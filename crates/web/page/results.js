// Showing what the engine gave.

/**
 * Diagnostics quote between backticks.
 * @param {string} text
 */
function withCode(text) {
  return text.split(/`(.[^`]*)`/).map((part, at) => (at % 2 ? make("code", "", part) : part));
}

/** @param {Problem[]} problems */
function showProblems(problems) {
  const boxes = problems.map(({ severity, message, hint, place, excerpt }) => {
    const where = place ? `${place[0]}:${place[1]}:${place[2]}: ` : "";
    const box = make(
      "div",
      severity,
      make("p", "", make("strong", "", `${menus.words[severity]}: `), where, ...withCode(message)),
    );
    if (excerpt) box.append(make("pre", "", excerpt[0], make("mark", "", excerpt[1]), excerpt[2]));
    if (hint) box.append(make("p", "", ...withCode(hint)));
    return box;
  });
  byId("problems").replaceChildren(...boxes);
  const line = problems.find(({ severity }) => severity === "error")?.excerpt?.join("");
  for (const field of fields.operands) field.ariaInvalid = String(Boolean(line && field.value.includes(line)));
}

/**
 * @param {Pick<Drawing, "printed" | "feedback">} drawing
 * @param {boolean} withRepair
 */
function showAnswer({ printed, feedback }, withRepair) {
  const parts = printed ? [make("pre", "", printed.trimEnd())] : [];
  if (feedback?.hint) parts.push(make("p", "wrong", make("strong", "", `✗ ${menus.words.wrong} `), feedback.hint));
  else if (feedback) parts.push(make("p", "right", make("strong", "", `✓ ${menus.words.right}`)));
  const edits = feedback?.edits ?? [];
  if (withRepair && edits.length) parts.push(make("ol", "", ...edits.map((edit) => make("li", "", edit))));
  byId("answer").replaceChildren(...parts);
  byId("reveal").hidden = withRepair || !edits.length;
}

/**
 * Takes the viewer, its style and its steps from a page that the engine wrote.
 * @param {string} html
 * @param {number | "first only"} step
 * @param {(step: number) => string} address
 */
function showSteps(html, step, address) {
  const page = new DOMParser().parseFromString(html, "text/html");
  const focused = document.activeElement?.closest("#viewer [id]")?.id;
  byId("deck-style").textContent = page.querySelector("style")?.textContent ?? "";
  byId("viewer").replaceChildren(...(page.getElementById("viewer")?.children ?? []));
  document.title = `${page.title} · automata`;
  const data = JSON.parse(page.getElementById("data")?.textContent ?? "");
  if (step === "first only") data.sequences[0].steps.length = 1;
  startSteps(data, step === "first only" ? 0 : step, { address });
  if (focused) byId(focused).focus();
}

/**
 * @param {string} name
 * @param {string} base64
 */
function save(name, base64) {
  const href = URL.createObjectURL(new Blob([bytesOf(base64)]));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
