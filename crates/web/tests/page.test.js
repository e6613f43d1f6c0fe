import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { fileURLToPath } from "node:url";
import { downloaded, given, link, settled, states, visit } from "./browser.js";

const FIXTURES = fileURLToPath(new URL("../../../fixtures", import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), "automata-"));
after(() => rmSync(scratch, { recursive: true }));

/**
 * What the program writes for `-o NAME`.
 * @param {string[]} words
 * @param {string} name
 */
function written(words, name, cwd = scratch) {
  const { status, stderr } = spawnSync(given("AUTOMATA"), [...words, "-o", join(scratch, name)], { cwd });
  assert.ok(status === 0 || status === 1, `${words.join(" ")}: ${stderr}`);
  return readFileSync(join(scratch, name));
}

test("the page is at most 4 MB", () => {
  assert.ok(statSync(given("PAGE")).size <= 4_000_000);
});

test("it opens on an example, and every other one draws", async (t) => {
  const page = await visit(t);
  const count = await page.locator("#examples option").count();
  assert.ok(count > 5);
  for (let index = 1; index <= count; index++) {
    assert.notDeepEqual(await states(page), []);
    assert.equal(await page.innerText("#problems"), "");
    await page.selectOption("#examples", { index: index % count });
    await settled(page);
  }
});

test("keys step outside a field, and a link brings back the input and the step", async (t) => {
  const page = await visit(t);
  const text = "start: p\naccept: q&r\np -> q&r: a, ε # 100% + more";
  await page.fill("#first", text);
  await settled(page);
  await page.focus("#next");
  for (const key of ["Home", "ArrowRight", "Enter"]) await page.keyboard.press(key);
  await page.press("#first", "ArrowRight");
  assert.match(await page.innerText("#link"), /^3 \//);

  const again = await visit(t, new URL(page.url()).hash);
  assert.equal(await again.inputValue("#first"), text);
  assert.equal(await again.innerText("#caption"), await page.innerText("#caption"));
});

test("an error shows its place and hint, and the last figure stays", async (t) => {
  const page = await visit(t, "#run=nfa%20a+b");
  await page.keyboard.press("End");
  const before = await states(page);
  assert.equal(before.length, 5);
  await page.fill("#first", "a(b");
  await settled(page);
  assert.equal(await page.innerText("#problems .error mark"), "(");
  assert.equal(await page.locator("#problems .error p").count(), 2);
  assert.equal(await page.getAttribute("#first", "aria-invalid"), "true");
  assert.deepEqual(await states(page), before);
});

test("a word, the pace and the language change the command and the steps", async (t) => {
  const page = await visit(t, link("dfa '(a|b)*ab'"));
  const fine = Number(await page.getAttribute("#slider", "max"));
  await page.selectOption("#pace", "brief");
  await settled(page);
  assert.ok(Number(await page.getAttribute("#slider", "max")) < fine);
  await page.fill("#run-word", "bab");
  await settled(page);
  await page.selectOption("#language", "de");
  await settled(page);
  assert.equal(await page.inputValue("#command"), "dfa '(a|b)*ab' then run bab --pace brief --language de");
  assert.equal(await page.innerText("#answer"), "accept bab");
  assert.equal(await page.innerText("#download"), "Herunterladen");
  assert.equal(await page.innerText("#title"), "Lauf auf bab");
});

test("a wrong answer gets a counterexample, and its repair only on request", async (t) => {
  const page = await visit(t);
  await page.check("#mode-check");
  await page.fill("#first", "a*");
  const buffer = Buffer.from("\ufeffstart: p\naccept: q\np -> q: a\nq -> q: a", "utf16le");
  await page.setInputFiles("#file", { name: "mine.fa", mimeType: "text/plain", buffer });
  await page.getByText("rejects ε").first().waitFor();
  await settled(page);
  assert.equal(await page.locator("#answer li").count(), 0);
  assert.equal(await page.getAttribute("#slider", "max"), "1");
  await page.click("#reveal");
  await settled(page);
  assert.equal(await page.locator("#answer li").count(), 1);
  await page.fill("#second", "(aa|a)*");
  await settled(page);
  assert.match(await page.innerText("#answer"), /^✓/);
});

test("a huge job can be stopped, and the next one runs", async (t) => {
  const page = await visit(t);
  await page.fill("#command", "words '(a|b)*' --limit 4000000000");
  await page.click("#stop");
  assert.match(await page.innerText("#problems"), /Stopped/);
  await page.fill("#command", "minimize 'a*'");
  await settled(page);
  assert.equal(await page.innerText("#problems"), "");
});

test("text from a link stays text", async (t) => {
  const name = "<img id=planted src=x>";
  const file = `title: </script>${name}\nstart: "${name}"\naccept: "${name}"\n"${name}" -> q: a`;
  const page = await visit(t, link("info input.txt", { "input.txt": file }));
  assert.deepEqual(await states(page), [name, "q"]);
  for (const command of [`show 'a${name}('`, `'${name}'`]) {
    await page.fill("#command", command);
    await settled(page);
    assert.ok((await page.innerText("#problems")).includes(name));
  }
  assert.equal(await page.locator("#planted").count(), 0);
});

test("on a phone nothing overflows, and every control has a name", async (t) => {
  const page = await visit(t, "", { viewport: { width: 360, height: 700 }, locale: "de-DE", isMobile: true });
  assert.equal(await page.getAttribute("html", "lang"), "de");
  assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= 360));
  const controls = (await page.locator("body").ariaSnapshot()).match(/- (button|textbox|combobox|radio|slider).*/g);
  assert.ok(controls && controls.length > 12);
  assert.deepEqual(
    controls.filter((control) => !control.includes('"')),
    [],
  );
});

test("each download is the program's file", async (t) => {
  const words = ["dfa", "(a|b)*ab"];
  const page = await visit(t, link(words.join(" ")));
  for (const extension of ["tex", "html"]) {
    assert.ok((await downloaded(page, `deck ${extension}`)).equals(written(words, `x.${extension}`)), extension);
  }
  for (const extension of ["svg", "tikz", "dot", "jff", "fa"]) {
    assert.ok((await downloaded(page, `result ${extension}`)).equals(written(words, `x.${extension}`)), extension);
  }
  // The two compress differently, so only the slides of these are counted.
  const slides = (/** @type {Buffer} */ file) => file.toString("latin1").match(/\/MediaBox|slides\/slide\d+/g);
  for (const extension of ["pdf", "pptx"]) {
    const found = slides(await downloaded(page, `deck ${extension}`));
    assert.ok(found && found.length > 10);
    assert.deepEqual(found, slides(written(words, `x.${extension}`)));
  }
  assert.equal((await downloaded(page, "step png")).readUInt32BE(16), 1920);
});

test("every fixture has the program's steps and the program's SVG", async (t) => {
  const page = await visit(t);
  const names = readdirSync(FIXTURES, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".fa"));
  assert.ok(names.length > 30);
  const files = Object.fromEntries(names.map((name) => [name, readFileSync(join(FIXTURES, name), "utf8")]));
  for (const name of names) {
    const lines = [...files[name].matchAll(/^show: *(\S+)([^#\n]*)/gm)];
    const jobs = lines.length ? lines.map(([, first, rest]) => [first, rest]) : [["dfa", " then minimize then regex"]];
    for (const [first, rest] of jobs) {
      // A fixture names its neighbours from its own folder.
      const [folder, file] = name.split("/");
      const neighbours = Object.entries(files).filter(([other]) => other.startsWith(`${folder}/`));
      const disk = Object.fromEntries(neighbours.map(([other, text]) => [other.slice(folder.length + 1), text]));
      const command = first === "proof" ? first + rest : `${first} ${file}${rest}`;
      await page.evaluate(
        (hash) =>
          new Promise((done) => {
            addEventListener("hashchange", done, { once: true });
            location.hash = hash;
          }).then(() => {}),
        link(command, disk),
      );
      await settled(page);
      const words = command.match(/'[^']*'|"[^"]*"|\S+/g) ?? [];
      const bare = words.map((word) => word.replace(/^(['"])(.*)\1$/, "$2"));
      for (const [format, output] of [
        ["deck html", "x.html"],
        ["result svg", "x.svg"],
      ]) {
        // With chosen frames, a single picture is one of those and not the result.
        if (output === "x.svg" && bare.includes("--frames")) continue;
        const expected = written(bare, output, join(FIXTURES, folder));
        assert.ok((await downloaded(page, format)).equals(expected), `${name}: ${first}${rest} as ${output}`);
      }
    }
  }
});
