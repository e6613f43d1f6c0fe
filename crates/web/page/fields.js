// The fields, as a view of a `Form`.

/** The command behind "Check my answer". */
const CHECK = "repair";

const fields = {
  check: byId("mode-check", HTMLInputElement),
  lecture: byId("mode-lecture", HTMLInputElement),
  examples: byId("examples", HTMLSelectElement),
  construction: byId("construction", HTMLSelectElement),
  operands: [byId("first", HTMLTextAreaElement), byId("second", HTMLTextAreaElement)],
  word: byId("run-word", HTMLInputElement),
  alphabet: byId("sigma", HTMLInputElement),
  pace: byId("pace", HTMLSelectElement),
  language: byId("language", HTMLSelectElement),
  command: byId("command", HTMLTextAreaElement),
  format: byId("format", HTMLSelectElement),
};

/** @type {Menus} */
let menus;

/** @param {string} language */
function speak(language) {
  if (menus?.language === language) return;
  menus = ask("menus", language);
  const { words } = menus;
  document.documentElement.lang = menus.language;
  for (const element of document.querySelectorAll("[data-words]")) {
    element.textContent = words[element.getAttribute("data-words") ?? ""];
  }
  const examples = menus.examples.map(([name]) => new Option(words[`example-${name}`], name));
  offer(fields.examples, [new Option(words.examples, ""), ...examples]);
  fields.examples.ariaLabel = words.examples;
  offer(
    fields.language,
    menus.languages.map(([code, name]) => Object.assign(new Option(name, code), { lang: code })),
  );
  const groups = menus.downloads.map(([extent, formats]) => {
    const label = words[`of-${extent}`];
    const entries = formats.map(([name, extension]) => new Option(`${name} (${label})`, `${extent} ${extension}`));
    return Object.assign(make("optgroup", "", ...entries), { label });
  });
  offer(fields.format, groups);
}

/** @param {Form} form */
function fillFields({ construction, operands, word, options }) {
  speak(options.language ?? "en");
  fields.language.value = menus.language;
  (construction === CHECK ? fields.check : fields.lecture).checked = true;
  // A command that was typed is offered for as long as it is in use.
  const names = new Set([...menus.constructions, construction]);
  offer(
    fields.construction,
    [...names].map((name) => new Option(menus.words[`do-${name}`] ?? name, name)),
  );
  fields.construction.value = construction;
  fields.operands.forEach((field, at) => {
    field.value = operands[at] ?? field.value;
  });
  fields.word.value = word;
  fields.alphabet.value = options.alphabet ?? "";
  fields.pace.value = options.pace === "brief" ? "brief" : "";
  fitOperands(operands.length);
}

/**
 * Shows so many operands, each as tall as its text.
 * @param {number} count
 */
function fitOperands(count) {
  fields.operands.forEach((field, at) => {
    field.rows = Math.min(Math.max(field.value.split("\n").length, 2), 10);
    field.parentElement?.toggleAttribute("hidden", at >= count);
  });
}

/**
 * @param {Form} before holds what has no field
 * @returns {Form}
 */
function readFields(before) {
  return {
    ...before,
    operands: before.operands.map((_, at) => fields.operands[at].value),
    word: fields.word.value,
    options: {
      ...before.options,
      alphabet: fields.alphabet.value,
      pace: fields.pace.value,
      language: fields.language.value === "en" ? "" : fields.language.value,
    },
  };
}

/**
 * A file's text. Windows still writes UTF-16 and its own code page.
 * @param {File} file
 */
async function textOf(file) {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const marked = { "255,254": "utf-16le", "254,255": "utf-16be" }[bytes.subarray(0, 2).join()];
  try {
    return new TextDecoder(marked ?? "utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}
