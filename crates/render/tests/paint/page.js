// Uses the page as a reader would, and leaves what it saw in #report. WORDS is set by the test.

const $ = (id) => document.getElementById(id);
const press = (key) => document.body.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
const wait = (time) => new Promise((resume) => setTimeout(resume, time));
const type = (id, value) => {
  $(id).value = value;
  $(id).dispatchEvent(new Event("input"));
};
const active = () => [...document.querySelectorAll("#machine .node[data-run] > title")].map((t) => t.textContent).join(" ");

async function use() {
  await document.fonts.ready;
  const report = { opened: $("link").textContent, announced: [], places: [], overflows: false };
  press("Home");
  report.verdicts = WORDS.map((word) => {
    type("word", word);
    return $("verdict").textContent.includes("Accepts");
  });
  type("word", "ab");
  $("word-form").requestSubmit();
  report.run = [active()];
  for (const time of [1000, 1000]) {
    await wait(time);
    report.run.push(active());
  }
  for (let step = 0; step < $("slider").max; step++) {
    const { x, y, width } = document.querySelector("#diagrams svg").getBoundingClientRect();
    report.places.push([x + scrollX, y + scrollY, width].map(Math.round).join());
    report.announced.push($("announcement").textContent);
    report.overflows ||= document.documentElement.scrollWidth > innerWidth;
    step % 2 ? press("ArrowRight") : $("next").click();
  }
  report.names = [...document.querySelectorAll("#diagrams .node text")].map((text) => text.textContent);
  type("slider", 2);
  report.slid = [location.hash, document.querySelectorAll("#tables table").length];
  report.fonts = [...document.fonts].map((font) => font.status);
  document.body.innerHTML = '<pre id="report"></pre>';
  $("report").textContent = JSON.stringify(report).replace(/[<>&\u00a0]/g, (c) => `\\u00${c.charCodeAt(0).toString(16)}`);
}

use();
