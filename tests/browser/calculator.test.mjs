// The report's calculators, used by keyboard in headless Chromium. See docs/calculator.md.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { after, before, test } from "node:test";
import { fileURLToPath } from "node:url";

import { launch } from "./chromium.mjs";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const CAVACO = resolve(ROOT, process.env.CARGO_TARGET_DIR ?? "target", "debug/cavaco");
const ROUGHNESS = "data/kanenobu-rossi-2004/roughness-factorial.csv";
const scratch = mkdtempSync(join(tmpdir(), "cavaco-browser-"));
let [page, folder, reports] = [undefined, undefined, 0];

before(async () => (page = await launch(join(scratch, "profile"))), { timeout: 120_000 });
after(async () => {
  await page?.close();
  rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
});

/** A test in which the console must stay silent, and nothing may be requested. */
const check = (name, body) => test(name, { timeout: 120_000 }, async () => {
  await body();
  assert.deepEqual(page.complaints.splice(0), []);
});

const cavaco = (...words) => JSON.parse(execFileSync(CAVACO, [...words, "--json"], { cwd: ROOT, stdio: "pipe" }));

/** Runs an analysis and opens its page. */
async function report(...words) {
  folder = join(scratch, `report-${++reports}`);
  const results = cavaco(...words, "--figures", "none", "--out", folder);
  await page.open(join(folder, "report.html"));
  return results;
}

function synthetic(name, text) {
  writeFileSync(join(scratch, name), text);
  return join(scratch, name);
}

/** Types into, or chooses in, the visible control whose label is `label`, with or without a unit. */
async function enter(label, value) {
  const position = await page.run((label, value) => {
    const isIt = (it) => it.offsetParent && it.firstChild.textContent.replace(/ \[.*/, "") === label;
    const { control } = [...document.querySelectorAll(".calculator label")].find(isIt);
    control.focus();
    control.select?.();
    return control.options ? [...control.options].findIndex((option) => option.textContent === value) : null;
  }, label, String(value));
  assert.notEqual(position, -1, `no option ${value}`);
  await page.press(...(position === null ? ["Backspace", ...String(value)] : ["Home", ...Array(position).fill("ArrowDown")]));
}

/** The text of a live region, and its numbers in full. Each is checked against the digits shown. */
async function shown(region) {
  const { text, figures } = await page.run((region) => {
    const node = document.querySelector(`form:not([hidden]) .${region}[aria-live]`);
    return { text: node.innerText, figures: [...node.querySelectorAll("data")].map((it) => [it.value, it.textContent]) };
  }, region);
  assert.doesNotMatch(text, /NaN|Infinity|undefined/);
  for (const [value, digits] of figures) close([Number(digits.replace("−", "-"))], [Number(value)], 5e-5);
  return { text, numbers: figures.map(([value]) => Number(value)) };
}

/** The page adds in double precision and cavaco in twice that, which parts them by far less than 1e-9 here. */
function close(found, expected, tolerance = 1e-9) {
  const agree = (value, i) => Math.abs(found[i] - value) <= tolerance * Math.abs(value);
  assert.ok(found.length === expected.length && expected.every(agree), `found [${found}], expected [${expected}]`);
}

function predicted(settings, { model = 0, level = "0.95" } = {}) {
  const file = join(folder, "models", readdirSync(join(folder, "models")).sort()[model]);
  const words = Object.entries(settings).map(([name, value]) => `${name}=${value}`);
  return cavaco("predict", file, ...words, "--confidence", level).predictions[0];
}

async function agreesWithPredict(settings, options) {
  for (const [name, value] of Object.entries(settings)) await enter(name, value);
  const { value, interval, prediction_interval, outside_range } = predicted(settings, options);
  const { text, numbers } = await shown("results");
  close(numbers, [value, ...[interval, prediction_interval].flatMap((it) => (it ? [it.lower, it.upper] : []))]);
  assert.deepEqual([...text.matchAll(/(\S+) is outside the tested range/g)].map((match) => match[1]), outside_range);
}

async function fitsEveryWidth(name) {
  for (const width of [360, 1280]) {
    await page.resize(width);
    assert.ok(await page.run(() => document.documentElement.scrollWidth <= innerWidth));
    if (process.env.SCREENSHOTS) await page.screenshot(".calculator", join(process.env.SCREENSHOTS, `${name}-${width}.png`));
  }
}

check("a factorial predicts inside and outside its range", async () => {
  await report("factorial", ROUGHNESS, "--response", "Ra", "--factors", "vf,N,ap");
  await agreesWithPredict({ vf: 50, N: 450, ap: 2.5 });
  await agreesWithPredict({ vf: 78, N: 800, ap: 1 });
  await enter("target Ra", 1.2);
  await fitsEveryWidth("factorial");
});

check("the feed for Ra 2.0 is found by keyboard alone, and bad input is named", async () => {
  await report("regress", ROUGHNESS, "--model", "Ra ~ vf + N + ap");
  await enter("vf", "");
  await page.press("Tab", ..."500", "Tab", "6", "Tab", ..."2,0", "Enter");
  // The least-squares plane, solved for vf, to the digits that are shown.
  assert.equal((await shown("solutions")).text, "vf = 56.765 mm/min");
  for (const bad of ["", "abc", "1,2,3", "1e999", "0x10"]) {
    await enter("vf", bad);
    assert.match((await shown("results")).text, /^Type a number for vf/);
  }
  await enter("target Ra", 9);
  const { text, numbers } = await shown("solutions");
  assert.match(text, /^Not reachable/);
  close(numbers, [25, 78, ...[25, 78].map((vf) => predicted({ vf, N: 500, ap: 6 }).value)]);
  await enter("target Ra", "x");
  assert.match((await shown("solutions")).text, /^Type a number for the target/);
});

check("a log model with a label and a square, whose names look like markup", async () => {
  const [name, label] = ["</script><i>x", "<b>B\"</script>&amp;"];
  const rows = [1, 2, 3, 4, 5, 6].flatMap((x) => ["A", label].map((tool, i) =>
    `${x};"${tool.replace('"', '""')}";${Math.exp(0.2 * (x - 3.5) ** 2 + 0.3 * i + 0.05 * Math.sin(7 * x + i)).toFixed(4)}`));
  const file = synthetic("bowl.csv", [`${name};tool;y`, ...rows].join("\n"));
  await report("regress", file, "--model", `log(y) ~ \`${name}\` + \`${name}\`^2 + tool`, "--confidence", "0.9", "--synthetic");
  for (const tool of ["A", label]) await agreesWithPredict({ [name]: 2.2, tool }, { level: "0.9" });
  await enter("target y", 2);
  const { numbers } = await shown("solutions");
  close(numbers.map((x) => predicted({ [name]: x, tool: label }).value), [2, 2]);
  assert.ok(numbers[0] < 3.5 && numbers[1] > 3.5);
  assert.equal(await page.run(() => document.querySelectorAll("i, b, script").length), 1);
});

check("two solutions close together, a touching one, and none across a pole", async () => {
  // y = (x − 2.001)² and z = 1/x, both exactly.
  const rows = [-1, 1, 2, 3, 4.3].map((x) => `${x},${(x - 2.001) ** 2},${1 / x}`);
  const file = synthetic("exact.csv", ["x,y,z", ...rows].join("\n"));
  await report("regress", file, "--model", "y ~ x + x^2", "--synthetic");
  await enter("target y", "1e-6");
  // Rounding of 1e-15 in y moves these roots by 1e-12, and the double root by its square root.
  close((await shown("solutions")).numbers, [2, 2.002]);
  await enter("target y", 0);
  close((await shown("solutions")).numbers, [2.001], 1e-7);
  await report("regress", file, "--model", "z ~ inv(x)", "--synthetic");
  await enter("target z", 0.1);
  assert.match((await shown("solutions")).text, /^Not reachable.*with gaps/);
});

check("transforms, cut intervals, saturated and aliased models", async () => {
  for (const model of ["sqrt(Ra) ~ log10(vf) + inv(N)", "inv(Ra) ~ sqrt(vf) + N^-0.5", "log10(Ra) ~ vf * N"]) {
    await report("regress", ROUGHNESS, "--model", model);
    await agreesWithPredict({ vf: 60, N: 300 });
    await agreesWithPredict({ vf: 6, N: 700 });
  }
  await report("regress", ROUGHNESS, "--model", "sqrt(Ra) ~ vf");
  await agreesWithPredict({ vf: -60 });
  assert.match((await shown("results")).text, /cut short at zero/);
  const file = synthetic("aliased.csv", "a,b,y\n1,2,3.1\n2,4,4.9\n3,6,7.2\n4,8,8.8\n");
  await report("regress", file, "--model", "y ~ a + a^2 + a^3", "--synthetic");
  await agreesWithPredict({ a: 1.5 });
  await report("regress", file, "--model", "y ~ a + b", "--synthetic");
  await agreesWithPredict({ a: 1.5, b: 3 });
  await enter("b", 5);
  assert.match((await shown("results")).text, /^The data cannot tell/);
});

check("Taylor's law, for each group", async () => {
  await report("taylor", "data/vilella-1988/piece-counts.csv", "--speed", "v", "--pieces", "pieces per edge",
    "--cutting-time", "cutting time", "--where", "case=2,part=1", "--by", "tool");
  const groups = await page.run(() => [...document.querySelector("[name=case]").options].map((it) => it.text).sort());
  assert.ok(groups.length > 1);
  for (const [model, group] of groups.entries()) {
    await enter("results for", group);
    if (model > 0) close((await shown("results")).numbers.slice(0, 1), [predicted({ v: 190 }, { model }).value]);
    await agreesWithPredict({ v: 190 }, { model });
  }
  await fitsEveryWidth("taylor");
  await enter("v", 0);
  assert.match((await shown("results")).text, /^The model has no value here/);
});

check("economics gives life, time and cost on each of two laws", async () => {
  const results = await report("economics", "--law", "0.72,1440", "--law", "0.25,450", "--tool-change", "2min",
    "--rate", "30", "--edge-cost", "20", "--diameter", "80", "--length", "300", "--feed", "0.25", "--idle", "1min",
    "--material-cost", "4", "--tested", "100..400", "--max-speed", "380");
  const quantity = (name) => results.analyses[0].quantities[`economics.${name}`].value;
  for (const goal of ["min_cost", "max_production"]) {
    await enter("cutting speed", quantity(`speed.${goal}`));
    close((await shown("results")).numbers, ["life", "time", "cost"].map((name) => quantity(`${name}.${goal}`)));
  }
  // T = (C/v)^(1/n), on either side of the crossing at 242 m/min.
  for (const [speed, life, flags] of [[120, 12 ** (1 / 0.72), 0], [390, (450 / 390) ** 4, 1], [450, 1, 2]]) {
    await enter("cutting speed", speed);
    const { text, numbers } = await shown("results");
    close([numbers[0]], [life]);
    assert.equal(text.match(/outside the tested|above the highest/g)?.length ?? 0, flags);
  }
  await enter("target", 5);
  close((await shown("solutions")).numbers, [450 / 5 ** 0.25]);
  await enter("result to reach", "cost per piece");
  await enter("target", 1.02 * quantity("cost.min_cost"));
  assert.equal((await shown("solutions")).numbers.length, 2);
  await fitsEveryWidth("economics");
});

check("the calculator is hidden in print and without scripts", async () => {
  const isVisible = () => page.run(() => document.querySelector(".calculator").offsetHeight > 0);
  await report("taylor", "data/ferraresi/life-vs-speed.csv", "--speed", "v", "--life", "T");
  assert.ok(await isVisible());
  await page.send("Emulation.setEmulatedMedia", { media: "print" });
  assert.ok(!(await isVisible()));
  await page.send("Emulation.setEmulatedMedia", { media: "" });
  await page.send("Emulation.setScriptExecutionDisabled", { value: true });
  await page.open(join(folder, "report.html"));
  assert.ok(!(await isVisible()));
  await page.send("Emulation.setScriptExecutionDisabled", { value: false });
});

test("a console error and a request would be noticed", async () => {
  await page.open(synthetic("noisy.html", "<script>console.error('on purpose')</script><img src='missing.png'>"));
  assert.match(page.complaints.join("\n"), /on purpose/);
  assert.match(page.complaints.splice(0).join("\n"), /request for file:.*missing\.png/);
});
