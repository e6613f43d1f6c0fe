// Shows one step at a time, in a deck's page and in the web application.
// Markup in `pieces` was escaped when the page was written.

const $ = (id) => document.getElementById(id);
const assemble = (list) => list.map((index) => pieces[index]).join("");
const rem = () => parseFloat(getComputedStyle(document.documentElement).fontSize);
const isStacked = (box) => getComputedStyle(box).getPropertyValue("--stacked") !== "";
const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);

let sequences, pieces, steps, current, host;

function drawDiagrams(box, diagrams) {
  box.innerHTML = diagrams.map(({ title, view, groups }) => {
    const heading = diagrams.length > 1 ? `<figcaption>${title}</figcaption>` : "";
    return `<figure>${heading}<svg role="img" viewBox="${view.join(" ")}">${assemble(groups)}</svg></figure>`;
  }).join("");
  box.querySelectorAll("svg").forEach((svg, index) => {
    svg.setAttribute("aria-label", pieces[diagrams[index].description]);
  });
  fitDiagrams(box);
}

// Gives a box's diagrams one scale, in a row or a column, whichever shows them larger.
// Rather than become illegible, they scroll.
function fitDiagrams(box) {
  const svgs = [...box.querySelectorAll("svg")];
  const widths = svgs.map((svg) => svg.viewBox.baseVal.width);
  const heights = svgs.map((svg) => svg.viewBox.baseVal.height);
  const stacked = isStacked(box);
  const gaps = (svgs.length - 1) * rem(), heading = svgs.length > 1 ? 2 * rem() : 0;
  const width = box.offsetWidth - 2, height = box.offsetHeight - 2;
  const inRow = Math.min((width - gaps) / sum(widths), (height - heading) / Math.max(...heights));
  const inColumn = Math.min(width / Math.max(...widths), (height - gaps - svgs.length * heading) / sum(heights));
  box.style.flexDirection = inColumn > inRow ? "column" : "row";
  svgs.forEach((svg, index) => {
    const fitting = stacked ? Math.min(width / widths[index], 1.2) : Math.min(Math.max(inRow, inColumn), rem() / 7);
    const scale = Math.max(fitting, rem() / 38);
    svg.style.width = `${widths[index] * scale}px`;
    svg.style.height = `${heights[index] * scale}px`;
  });
}

// Gives each text the height of its tallest step, so that the figure stays where it is.
function reserveRoom(sequence) {
  const contents = {
    above: (step) => assemble(step.above),
    below: (step) => assemble(step.below),
    caption: (step) => step.caption,
  };
  for (const [id, content] of Object.entries(contents)) {
    const box = $(id), shown = box.innerHTML;
    const letters = (html) => html.replace(/<[^>]*>/g, "").length;
    const longest = sequence.steps.map(content).sort((a, b) => letters(b) - letters(a)).slice(0, 12);
    box.style.minHeight = "";
    const heights = longest.map((html) => {
      box.innerHTML = html;
      return box.offsetHeight;
    });
    box.style.minHeight = `${Math.max(...heights)}px`;
    box.innerHTML = shown;
  }
}

// Sets a sequence's tables smaller, down to a point, so that the largest needs no scrolling.
function fitTables(sequence) {
  const side = $("caption").parentElement, width = $("caption").offsetWidth;
  const rows = Math.max(...sequence.steps.map((step) => step.tables.length));
  const height = isStacked($("diagrams")) ? Infinity : side.offsetHeight - $("caption").offsetHeight;
  const size = Math.min(width / (sequence.tableWidth + 1), height / (1.6 * rows), 1.3 * rem());
  $("tables").style.fontSize = `${Math.max(size, 0.85 * rem())}px`;
}

function openSequence(sequence) {
  $("title").innerHTML = sequence.title;
  $("viewer").style.setProperty("--table-width", sequence.tableWidth);
  [...$("sequences").children].forEach((button, index) => {
    button.setAttribute("aria-current", sequences[index] === sequence);
  });
  reserveRoom(sequence);
  fitTables(sequence);
  host.opened?.(sequence);
}

function show(wanted) {
  const index = Math.max(0, Math.min(steps.length - 1, wanted));
  if (index === current) return;
  const step = steps[index], place = step.position;
  if (step.sequence !== steps[current]?.sequence) openSequence(step.sequence);
  current = index;
  $("caption").innerHTML = step.caption;
  for (const id of ["above", "below", "tables"]) $(id).innerHTML = assemble(step[id]);
  $("tables").hidden = step.tables.length === 0;
  drawDiagrams($("diagrams"), step.diagrams);
  reveal($("tables"), $("tables").querySelector(".new"));
  for (const box of [$("diagrams"), ...$("diagrams").children]) {
    reveal(box, [...box.querySelectorAll(".node[data-mark=new]")].at(-1));
  }
  $("slider").value = index + 1;
  $("slider").setAttribute("aria-valuetext", place);
  $("previous").setAttribute("aria-disabled", index === 0);
  $("next").setAttribute("aria-disabled", index === steps.length - 1);
  $("link").textContent = `${index + 1} / ${steps.length}`;
  $("link").href = host.address(index);
  $("announcement").textContent = `${place}. ${step.spoken}`;
}

// Scrolls a box, and never the page, until one of its parts is in view.
function reveal(box, part) {
  if (!part) return;
  const outer = box.getBoundingClientRect(), inner = part.getBoundingClientRect();
  box.scrollTop += Math.max(0, inner.bottom - outer.bottom) + Math.min(0, inner.top - outer.top);
  box.scrollLeft += Math.max(0, inner.right - outer.right) + Math.min(0, inner.left - outer.left);
}

function go(index) {
  show(index);
  try {
    history.replaceState(null, "", $("link").hash);
  } catch {
    // A sandboxed frame has no address to change, and Safari limits how often one may be.
  }
}

function toggleFullScreen() {
  if (document.fullscreenElement) document.exitFullscreen();
  else if (document.fullscreenEnabled) $("viewer").requestFullscreen();
}

function onKey(event) {
  if (event.altKey || event.ctrlKey || event.metaKey || event.target.closest?.("form, #playground")) return;
  const forward = () => go(current + 1), back = () => go(current - 1);
  const action = {
    ArrowRight: forward, PageDown: forward, ArrowLeft: back, PageUp: back,
    Home: () => go(0), End: () => go(steps.length - 1), f: toggleFullScreen, F: toggleFullScreen,
    " ": event.target.closest?.("button") ? undefined : event.shiftKey ? back : forward,
  }[event.key];
  if (!action) return;
  event.preventDefault();
  action();
}

function refit() {
  reserveRoom(steps[current].sequence);
  fitTables(steps[current].sequence);
  document.querySelectorAll(".diagrams").forEach(fitDiagrams);
}

// Fills the viewer from `data`, and shows step `first`. The page around it gives `address(index)`,
// the hash that leads to a step, and may ask to be told when a sequence is `opened`.
function startSteps(data, first, page) {
  ({ sequences, pieces } = data);
  steps = sequences.flatMap((sequence) => sequence.steps.map((step) => ({ ...step, sequence })));
  current = -1;
  host = page;
  if (!steps.length) return;
  for (const sequence of sequences.length > 1 ? sequences : []) {
    const button = $("sequences").appendChild(document.createElement("button"));
    button.innerHTML = sequence.title;
    button.title = button.textContent;
    button.onclick = () => go(steps.findIndex((step) => step.sequence === sequence));
  }
  $("slider").max = steps.length;
  $("slider").oninput = () => go($("slider").value - 1);
  $("link").style.minWidth = `${2 * String(steps.length).length + 2}ch`;
  $("previous").onclick = () => go(current - 1);
  $("next").onclick = () => go(current + 1);
  $("full-screen").onclick = toggleFullScreen;
  $("full-screen").hidden = !document.fullscreenEnabled;
  addEventListener("keydown", onKey);
  show(first);
  addEventListener("resize", refit);
  document.addEventListener("fullscreenchange", refit);
  document.fonts.ready.then(refit);
}
