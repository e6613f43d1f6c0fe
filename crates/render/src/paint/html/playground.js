// Runs a typed word on the sequence's automaton. It shares a scope with steps.js.

const PAUSE = 750; // milliseconds a symbol, when a run plays by itself

let machine, word = [], trace = [], position = 0, timer;
let asked = false; // there is no verdict until the reader types or presses Run

// A word is split into characters when every symbol is one, else at spaces and commas.
function split(typed) {
  const { alphabet } = machine;
  const text = alphabet.includes(" ") ? typed : typed.trim();
  if (["ε", "ϵ", "λ"].includes(text) && !alphabet.includes(text)) return [];
  if (alphabet.every((symbol) => [...symbol].length === 1)) return [...text];
  const tokens = text.match(/"(?:[^"\\]|\\.)*"|[^\s,]+/g) ?? [];
  return tokens.map((token) => /^".*"$/.test(token) ? token.slice(1, -1).replace(/\\(.)/g, "$1") : token);
}

// Adds the moves on a symbol, or with `null` the ε-moves, to a stage of a run.
function follow(from, symbol, stage) {
  for (const state of from) {
    for (const [label, to] of machine.moves[state]) {
      if (label !== symbol) continue;
      stage.states.add(to);
      stage.arrows.add(machine.arrows[`${state} ${to}`]);
    }
  }
  return stage;
}

// The active states and the arrows taken, at the start and after each symbol.
function run(symbols) {
  // A loop over a set also visits what it adds, so one pass is the whole closure.
  const closed = (stage) => follow(stage.states, null, stage);
  const stages = [closed({ states: new Set(machine.starts), arrows: new Set() })];
  for (const symbol of symbols) {
    const next = { states: new Set(), arrows: new Set() };
    stages.push(closed(follow(stages.at(-1).states, machine.alphabet.indexOf(symbol), next)));
  }
  return stages;
}

function element(tag, text, className = "") {
  return Object.assign(document.createElement(tag), { textContent: text, className });
}

// A sentence of the catalogue, as markup, with these pieces of markup in it.
const sentence = (id, ...values) => machine.words[id].replace(/\{(\d)\}/g, (hole, index) => values[index] ?? hole);

function list(states) {
  const names = [...states].sort((a, b) => a - b).map((state) => machine.names[state]);
  return names.length > 1 ? sentence("list", names.slice(0, -1).join(", "), names.at(-1)) : names[0];
}

function explain(states, accepting) {
  const quote = (symbol) => element("span", `“${symbol}”`).innerHTML;
  const stranger = word.slice(0, position).find((symbol) => !machine.alphabet.includes(symbol));
  const where = states.size ? sentence("play-in", list(states)) : sentence("play-nowhere");
  let said = position === 0 ? sentence("play-at-start", where) : sentence("play-after", quote(word[position - 1]), position, word.length, where);
  if (stranger !== undefined) said = sentence("play-foreign", quote(stranger));
  if (position < word.length) return said;
  const subject = sentence(word.length ? "play-word" : "play-empty-word");
  if (!accepting.length) return `<mark class="rejected">✗ ${sentence("play-rejects", subject)}</mark> ${said}`;
  return `<mark class="accepted">✓ ${sentence("play-accepts", subject)}</mark> ${said}`;
}

function showPosition(wanted) {
  position = Math.max(0, Math.min(word.length, wanted));
  const { states, arrows } = trace[position], ended = asked && position === word.length;
  const accepting = [...states].filter((state) => machine.accepting.includes(state));
  for (const group of $("machine").querySelectorAll("[data-run]")) {
    group.classList.remove(group.dataset.run);
    delete group.dataset.run;
  }
  const mark = (id, name) => {
    $(id)?.classList.remove($(id).dataset.run);
    $(id)?.classList.add(name);
    $(id)?.setAttribute("data-run", name);
  };
  for (const state of states) mark(`play-node${state}`, ended && !accepting.length ? "rejected" : "new");
  for (const state of ended ? accepting : []) mark(`play-node${state}`, "accepted");
  for (const arrow of arrows) mark(`play-edge${arrow}`, "new");
  const cells = word.map((symbol, at) =>
    element("span", symbol, at === position - 1 ? "marked new" : at < position ? "marked faded" : ""));
  $("tape").replaceChildren(...cells);
  reveal($("tape"), cells[position - 1]);
  $("verdict").innerHTML = asked ? explain(states, accepting) : sentence("play-invite");
  $("unread").setAttribute("aria-disabled", position === 0);
  $("read").setAttribute("aria-disabled", position === word.length);
}

function moveTo(wanted) {
  clearTimeout(timer);
  showPosition(wanted);
}

// While a word is typed, the automaton follows it.
function readWord(event) {
  asked ||= event !== undefined;
  word = split($("word").value);
  trace = run(word);
  moveTo(word.length);
}

function play(from) {
  moveTo(from);
  if (from < word.length) timer = setTimeout(() => play(from + 1), PAUSE);
}

function openPlayground(playground) {
  clearTimeout(timer);
  machine = playground;
  $("playground").hidden = !machine;
  if (!machine) return;
  $("alphabet").textContent = machine.words["play-alphabet"];
  drawDiagrams($("machine"), [machine.diagram]);
  readWord();
}

$("word").oninput = readWord;
$("unread").onclick = () => moveTo(position - 1);
$("read").onclick = () => moveTo(position + 1);
$("word-form").onsubmit = (event) => {
  event.preventDefault();
  readWord(event);
  $("playground").scrollIntoView({ block: "nearest" });
  play(0);
};

const addressed = () => /^#step-(\d+)$/.exec(location.hash)?.[1];
addEventListener("hashchange", () => addressed() && show(addressed() - 1));
startSteps(JSON.parse($("data").textContent), (addressed() ?? 1) - 1, {
  address: (index) => `#step-${index + 1}`,
  opened: (sequence) => openPlayground(sequence.playground),
});
