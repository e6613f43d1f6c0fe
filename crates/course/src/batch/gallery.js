"use strict";
const $ = (id) => document.getElementById(id);
const viewer = $("viewer");
const slider = $("slider");
let sequence = null;

function frame(step) {
  const { folder, steps, kind } = sequence.dataset;
  return `${folder}/step-${steps.split(" ")[step - 1]}.${kind}`;
}

function show(wanted) {
  const last = sequence.dataset.steps.split(" ").length;
  const step = Math.min(Math.max(wanted, 1), last);
  slider.max = last;
  slider.value = step;
  $("frame").src = $("download").href = frame(step);
  $("frame").alt = viewer.dataset.position.replace("{0}", step).replace("{1}", last);
  $("position").value = `${step} / ${last}`;
  if (step < last) new Image().src = frame(step + 1);
}

const move = (by) => show(Number(slider.value) + by);

document.addEventListener("click", (event) => {
  const link = event.target.closest("a[data-steps]");
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  sequence = link;
  const card = link.closest("article");
  $("heading").textContent = `${card.querySelector("h3").textContent}: ${link.dataset.job}`;
  viewer.className = link.dataset.theme ?? "";
  show(1);
  viewer.showModal();
});

viewer.addEventListener("keydown", (event) => {
  const keys = { ArrowLeft: -1, PageUp: -1, ArrowRight: 1, PageDown: 1, Home: -Infinity, End: Infinity };
  if (!(event.key in keys) || event.altKey) return;
  event.preventDefault();
  move(keys[event.key]);
});
slider.oninput = () => move(0);
$("back").onclick = () => move(-1);
$("next").onclick = $("frame").onclick = () => move(1);
$("close").onclick = () => viewer.close();

$("search").oninput = (event) => {
  const words = event.target.value.toLowerCase().split(/\s+/);
  for (const topic of document.querySelectorAll("section")) {
    for (const card of topic.querySelectorAll("article")) {
      const text = card.textContent.toLowerCase();
      card.hidden = !words.every((word) => text.includes(word));
    }
    topic.hidden = !topic.querySelector("article:not([hidden])");
  }
};
