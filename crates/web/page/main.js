// The page's state is one script. The fields and the address are two ways to write it.

/** Milliseconds without a key before a job starts, and before one that is running can be stopped. */
const TYPING_PAUSE = 120;
const PATIENCE = 400;
/** The most bytes of a file, which a text field can still show. */
const LARGEST_FILE = 2_000_000;
/** As a step, the last one. */
const LAST = Number.MAX_SAFE_INTEGER;
/** Half way through the first example, where there is something to see and something to come. */
const OPENING_STEP = 6;

/** @type {Runner} */
let runner;
/** @type {Script} */
let script;
/** @type {Form} */
let form;
/** The script of the figure that is showing. It stays when a later one fails. @type {Script | undefined} */
let shown;
/** What the other tab held. @type {Script | undefined} */
let putAside;
let typing = 0;
let waiting = 0;

/**
 * Runs a job, with a way to stop it if it takes long.
 * @template {keyof Jobs} Name
 * @param {Name} name
 * @param {Parameters<Jobs[Name]>[0]} request
 */
async function work(name, request) {
  clearTimeout(waiting);
  const mine = setTimeout(() => byId("busy").toggleAttribute("hidden", false), PATIENCE);
  waiting = mine;
  byId("viewer").ariaBusy = "true";
  try {
    return await runner.run(name, request);
  } catch (failure) {
    showProblems([{ severity: "error", message: menus.words.crashed, hint: String(failure) }]);
    return undefined;
  } finally {
    if (waiting === mine) {
      clearTimeout(mine);
      byId("busy").hidden = true;
      byId("viewer").ariaBusy = "false";
    }
  }
}

/** @param {number} step */
async function draw(step) {
  clearTimeout(typing);
  const asked = script;
  // The first step of a repair is the mistake. The others are kept back until one is asked for.
  const withRepair = form.construction !== CHECK || step > 0;
  const drawing = await work("draw", asked);
  if (asked !== script) return;
  byId("viewer").classList.toggle("stale", !drawing?.page);
  showAnswer(drawing ?? { printed: "", feedback: null }, withRepair);
  if (drawing) showProblems(drawing.problems);
  if (drawing?.page) {
    shown = asked;
    showSteps(drawing.page, withRepair ? step : "first only", (at) => addressOf(asked, at));
  }
  try {
    history.replaceState(null, "", addressOf(asked, drawing?.page ? (current ?? 0) : 0));
  } catch {
    // A sandboxed frame has no address to change, and Safari limits how often one may be.
  }
}

/** @param {number} step */
function drawSoon(step) {
  clearTimeout(typing);
  byId("viewer").ariaBusy = "true";
  byId("copied").textContent = "";
  fields.examples.value = "";
  typing = setTimeout(draw, TYPING_PAUSE, step);
}

/** @param {Script} next */
function takeScript(next) {
  script = next;
  form = ask("decompose", script);
  fillFields(form);
  fields.command.value = script.command;
}

/** @param {Form} next */
function takeForm(next) {
  form = next;
  script = ask("compose", form);
  fields.command.value = script.command;
  fitOperands(form.operands.length);
}

/**
 * Opens an example or a tab's script, in the language that has been chosen.
 * @param {Script} next
 */
function openScript(next, step = 0) {
  const opened = ask("decompose", next);
  const language = menus.language === "en" ? "" : menus.language;
  takeScript(ask("compose", { ...opened, options: { ...opened.options, language } }));
  draw(step);
}

function followAddress() {
  const linked = readAddress(location.hash);
  if (!linked) return false;
  takeScript(linked.script);
  draw(linked.step ?? LAST);
  return true;
}

/** While one types, the end of the construction shows what the input has become. */
function onTyping() {
  takeForm(readFields(form));
  drawSoon(form.construction === CHECK ? 0 : LAST);
}

function onConstruction() {
  const construction = fields.construction.value;
  const operands = fields.operands.slice(0, ask("operands", construction)).map((field) => field.value);
  takeForm({ ...form, construction, operands, rest: { command: "", files: {} } });
  drawSoon(0);
}

function onMode() {
  const example = menus.examples.find(([name]) => (name === "check") === fields.check.checked);
  const next = putAside ?? example?.[1] ?? script;
  putAside = script;
  openScript(next);
}

/**
 * @param {File | undefined} file
 * @param {EventTarget | null} target the field that it was dropped on, if any
 */
async function openFile(file, target) {
  if (!file) return;
  if (file.size > LARGEST_FILE) return showProblems([{ severity: "error", message: menus.words["too-large"] }]);
  const field = fields.operands.find((each) => each === target) ?? fields.operands[Number(fields.check.checked)];
  field.value = await textOf(file);
  if (form.operands.length) return onTyping();
  fields.construction.value = "show";
  onConstruction();
}

async function download() {
  if (!shown) return;
  const [extent, extension] = fields.format.value.split(" ");
  const made = await work("download", { script: shown, extent, extension, step: current ?? 0 });
  if (made && "file" in made) save(made.file.name, made.file.base64);
  else if (made) showProblems([made.problem]);
}

async function copyLink() {
  const link = location.href.split("#")[0] + addressOf(script, script === shown ? (current ?? 0) : 0);
  try {
    await navigator.clipboard.writeText(link);
    byId("copied").textContent = menus.words.copied;
  } catch {
    prompt(menus.words.copy, link);
  }
}

function listen() {
  for (const field of [...fields.operands, fields.word, fields.alphabet]) field.oninput = onTyping;
  fields.construction.onchange = onConstruction;
  fields.check.onchange = fields.lecture.onchange = onMode;
  fields.pace.onchange = () => {
    takeForm(readFields(form));
    draw(0);
  };
  fields.language.onchange = () => {
    takeForm(readFields(form));
    fillFields(form);
    draw(current ?? 0);
  };
  fields.command.oninput = () => {
    takeScript({ ...script, command: fields.command.value });
    drawSoon(LAST);
  };
  fields.examples.onchange = () => {
    const example = menus.examples.find(([name]) => name === fields.examples.value)?.[1];
    if (!example) return;
    if (example.command.startsWith(CHECK) !== fields.check.checked) putAside = script;
    openScript(example);
  };
  byId("reveal").onclick = async () => {
    await draw(1);
    document.getElementById("next")?.focus();
  };
  byId("stop").onclick = () => {
    runner.stop();
    showProblems([{ severity: "note", message: menus.words.stopped }]);
    fields.command.focus();
  };
  byId("download").onclick = download;
  byId("copy").onclick = copyLink;
  byId("desk").onsubmit = (event) => event.preventDefault();
  addEventListener("hashchange", followAddress);
}

function listenForFiles() {
  const picker = byId("file", HTMLInputElement);
  byId("open").onclick = () => picker.click();
  picker.onchange = async () => {
    await openFile(picker.files?.[0], null);
    picker.value = "";
  };
  const onDrag = (/** @type {DragEvent} */ event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    byId("desk").classList.toggle("dropping", event.type === "dragover");
    if (event.type === "drop") openFile(event.dataTransfer.files[0], event.target);
  };
  document.ondragover = document.ondragleave = document.ondrop = onDrag;
}

async function start() {
  runner = new Runner(await loadEngine());
  listen();
  listenForFiles();
  if (!followAddress()) {
    speak(navigator.language.slice(0, 2));
    openScript(menus.examples[0][1], OPENING_STEP);
  }
  byId("desk").hidden = false;
}

start().catch((failure) => {
  // The catalogue is inside the engine, which has not started.
  document.body.textContent = `This page needs a browser from 2024 or later. ${failure}`;
});
