"use strict";
// Runs the page's calculators. Every statistic comes with the page; this only does the arithmetic.

/** Why there is no result, in words for the reader. */
class Problem extends Error {}
const refuse = (sentence) => { throw new Problem(sentence); };
function attempt(work, otherwise) {
  try { return work(); } catch (error) {
    if (error instanceof Problem) return otherwise(error.message);
    throw error;
  }
}

const sum = (values) => values.reduce((total, value) => total + value, 0);
const finite = (value) =>
  Number.isFinite(value) ? value : refuse("The model has no value here. Choose settings nearer to those tested.");
const OPERATIONS = {
  sum,
  product: (values) => values.reduce((total, value) => total * value, 1),
  least: (values) => Math.min(...values),
  pow: ([base, power]) => base ** power,
  ln: ([value]) => Math.log(value),
  exp: ([value]) => Math.exp(value),
};

function evaluate(expression, point) {
  if (!Array.isArray(expression)) return finite(expression);
  const [operation, ...operands] = expression;
  if (operation === "input") return point[operands[0]];
  if (operation === "chosen") return Number(point[operands[0]] === operands[1]);
  return finite(OPERATIONS[operation](operands.map((operand) => evaluate(operand, point))));
}

/** From a fit's scale to the original units; not finite if no value has that transform. */
function original({ base, power }, value) {
  if (base) return base ** value;
  if (power) return value < 0 ? NaN : value ** (1 / power);
  return value;
}

function predict(output, point) {
  if (!output.terms) return { value: evaluate(output.value, point) };
  const row = output.terms.map(([column]) => evaluate(column, point));
  for (const [column, weights, size] of output.conditions) {
    const parts = weights.map((weight, i) => weight * row[i]);
    if (Math.abs(evaluate(column, point) - sum(parts)) > 1e-8 * (size + sum(parts.map(Math.abs)))) {
      refuse("The data cannot tell the result here: it depends on an aliased term. Choose settings related as in the trials.");
    }
  }
  const centre = finite(sum(output.terms.map(([, coefficient], i) => coefficient * row[i])));
  return { value: finite(original(output, centre)), centre, row };
}

/** The confidence and the prediction interval. One that has no finite end is null. */
function intervals(output, { centre, row }) {
  const rest = [...row];
  const leverage = sum(output.triangle.map((elements, i) => {
    const solved = rest[i] / elements[0];
    for (let j = 1; j < elements.length; j++) rest[i + j] -= solved * elements[j];
    return solved * solved;
  }));
  return [leverage, 1 + leverage].map((variances) => {
    const margin = finite(output.margin * Math.sqrt(variances));
    const isCut = output.power > 0 && centre < margin;
    const ends = [isCut ? 0 : centre - margin, centre + margin].map((end) => original(output, end));
    return ends.every(Number.isFinite) ? { ends: ends.sort((a, b) => a - b), isCut } : null;
  });
}

/** The last point from `inside` towards `outside` at which `holds` does. */
function bisect(holds, inside, outside) {
  for (let step = 0; step < 80; step++) {
    const middle = (inside + outside) / 2;
    if (holds(middle)) inside = middle; else outside = middle;
  }
  return inside;
}

/** Points of `curve`, which is NaN where undefined, with its turning points and the ends of its gaps among them. */
function trace(curve, [low, high]) {
  const STEPS = 400;
  const xs = Array.from({ length: STEPS + 1 }, (_, i) => (i === STEPS ? high : low + ((high - low) * i) / STEPS));
  const ys = xs.map(curve);
  const isDefined = (x) => !Number.isNaN(curve(x));
  const more = [];
  ys.forEach((y, i) => {
    if (Number.isNaN(y)) return;
    const around = [Math.max(i - 1, 0), Math.min(i + 1, STEPS)];
    for (const j of around) if (Number.isNaN(ys[j])) more.push(bisect(isDefined, xs[i], xs[j]));
    for (const sign of [1, -1]) {
      const rises = around.map((j) => sign * (ys[j] - y));
      if (!(Math.min(...rises) >= 0 && Math.max(...rises) > 0)) continue;
      let [left, right] = around.map((j) => xs[j]);
      for (let step = 0; step < 60; step++) {
        const third = (right - left) / 3;
        if (sign * curve(left + third) < sign * curve(right - third)) right -= third; else left += third;
      }
      more.push(left);
    }
  });
  return [...xs, ...more].sort((a, b) => a - b).map((x) => [x, curve(x)]);
}

/** Every x in `span` at which `curve` is `target`, and the least and the most that it reaches. */
function solve(curve, span, target) {
  const points = trace(curve, span);
  const values = points.map(([, y]) => y).filter(Number.isFinite).sort((a, b) => a - b);
  if (!values.length) refuse("The model has no value along this factor at the other settings.");
  // The median, since a pole would swamp the largest.
  const size = Math.abs(target) + values.map(Math.abs).sort((a, b) => a - b)[values.length >> 1];
  const meets = (y, tolerance) => Math.abs(y - target) <= tolerance * size;
  const roots = [];
  points.forEach(([x, y], i) => {
    const [nextX, nextY] = points[i + 1] ?? [];
    if (meets(y, 1e-13)) roots.push(x);
    else if ((y - target) * (nextY - target) < 0) {
      const root = bisect((at) => curve(at) < target === y < target, x, nextX);
      if (meets(curve(root), 1e-7)) roots.push(root);
    }
  });
  return {
    roots: roots.filter((x, i) => i === 0 || x - roots[i - 1] > 1e-6 * (span[1] - span[0])),
    reach: [values[0], values[values.length - 1]],
    isEverywhere: points.every(([, y]) => meets(y, 1e-13)),
  };
}

/** Strings become text nodes, never markup. */
function element(tag, className, ...children) {
  const node = Object.assign(document.createElement(tag), className && { className });
  node.append(...children);
  return node;
}
const caution = (sentence) => element("p", "caution", sentence);
const unitOf = (node) => (node.dataset.unit ? ` ${node.dataset.unit}` : "");

/** Five digits, or more if it takes more to tell the ends of `range` apart. */
function figure(value, range) {
  const width = range ? range[1] - range[0] : 0;
  const needed = width > 0 ? Math.ceil(Math.log10(Math.abs(value) / width)) + 2 : 0;
  const rounded = Number(value.toPrecision(Math.min(Math.max(5, needed), 12)));
  const text = Math.abs(rounded) >= 1e9 ? rounded.toExponential() : String(rounded);
  return Object.assign(element("data", "", text.replace(/^-/, "−")), { value });
}
const fromTo = (range) => [figure(range[0], range), " to ", figure(range[1], range)];

/** A typed number with a decimal point or comma, or NaN. */
function read(control) {
  const text = control.value.trim().replace("−", "-").replace(",", ".");
  const isNumber = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text) && Number.isFinite(Number(text));
  return isNumber ? Number(text) : NaN;
}

const controlOf = (field) => field.querySelector("input, select");
const askFor = (name) => refuse(`Type a number for ${name}, such as 2.5 or 2,5.`);
function requireNumbers(fields, point) {
  fields.forEach((field, i) => Number.isNaN(point[i]) && askFor(field.dataset.name));
}

function cautionsAt(field, value) {
  const isExceeded = (node) => {
    const [low, high] = JSON.parse(node.dataset.range);
    const slack = 8 * Number.EPSILON * Math.abs(value);
    return value < low - slack || value > high + slack;
  };
  return [...field.querySelectorAll("[data-range]")].filter(isExceeded).map((node) => caution(node.textContent));
}

function describe(output, node, point) {
  const prediction = predict(output, point);
  const both = output.triangle ? intervals(output, prediction) : [];
  const headline = element("strong", "", figure(prediction.value, both[0]?.ends), unitOf(node));
  const lines = both.map((interval, i) => {
    const name = ["confidence interval", "prediction interval, for one new run"][i];
    const ends = interval ? [...fromTo(interval.ends), unitOf(node)] : ["no finite end"];
    const level = Number((100 * output.level).toPrecision(6));
    const cut = interval?.isCut ? " (cut short at zero)" : "";
    return element("p", "note", `${level}% ${name}: `, element("span", "", ...ends), cut);
  });
  return [element("p", "", `${node.dataset.name} = `, headline), ...lines];
}

function answer(form, outputs, fields, point) {
  const { target, unknown, aim } = form.elements;
  if (!target.value.trim()) return [element("p", "note", "Type a target to get the setting that gives it.")];
  const [wanted, position, index] = [read(target), Number(unknown.value), Number(aim?.value ?? 0)];
  if (Number.isNaN(wanted)) askFor("the target");
  const [field, node] = [fields[position], form.querySelectorAll(".output")[index]];
  const at = (x) => point.map((value, i) => (i === position ? x : value));
  requireNumbers(fields, at(0));
  const span = JSON.parse(controlOf(field).dataset.span);
  const curve = (x) => attempt(() => predict(outputs[index], at(x)).value, () => NaN);
  const { roots, reach, isEverywhere } = solve(curve, span, wanted);
  const [name, result] = [field.dataset.name, node.dataset.name];
  if (isEverywhere) return [element("p", "", `Every value of ${name} gives that ${result}.`)];
  const others = fields.flatMap((other, i) => (i === position ? [] : cautionsAt(other, point[i])));
  if (!roots.length) {
    const gaps = reach[0] < wanted && wanted < reach[1] ? ", with gaps." : ".";
    const over = [`Not reachable. With ${name} from `, ...fromTo(span), unitOf(field)];
    return [element("p", "caution", ...over, `, ${result} runs from `, ...fromTo(reach), unitOf(node), gaps), ...others];
  }
  const lines = roots.flatMap((root, i) => [
    element("p", "", `${i ? "or " : ""}${name} = `, element("strong", "", figure(root, span), unitOf(field))),
    ...cautionsAt(field, root),
  ]);
  return [...lines, ...others];
}

function update(form) {
  const outputs = JSON.parse(form.dataset.outputs);
  const [fields, nodes] = [".input", ".output"].map((selector) => [...form.querySelectorAll(selector)]);
  const point = fields.map((field) => read(controlOf(field)));
  fields.forEach((field, i) => {
    controlOf(field).setAttribute("aria-invalid", Number.isNaN(point[i]));
    field.classList.toggle("outside", cautionsAt(field, point[i]).length > 0);
  });
  const problem = (sentence) => [element("p", "bad", sentence)];
  nodes.forEach((node) => node.replaceChildren());
  const problems = attempt(() => {
    requireNumbers(fields, point);
    const described = outputs.map((output, i) => describe(output, nodes[i], point));
    nodes.forEach((node, i) => node.append(...described[i]));
    return [];
  }, problem);
  form.querySelector(".cautions").replaceChildren(...problems, ...fields.flatMap((it, i) => cautionsAt(it, point[i])));
  form.querySelector(".solutions")?.replaceChildren(...attempt(() => answer(form, outputs, fields, point), problem));
}

/** What the reader typed goes along to the next group, so that groups compare at one setting. */
function carry(from, to) {
  const key = (input) => input.name + "/" + input.parentNode.firstChild.textContent;
  for (const typed of from.querySelectorAll("input")) {
    const same = [...to.querySelectorAll("input")].find((input) => key(input) === key(typed));
    if (same && typed.value !== typed.defaultValue) same.value = typed.value;
  }
}

for (const box of document.querySelectorAll(".calculator")) {
  const forms = [...box.querySelectorAll("form")];
  let shown = forms[0];
  const refresh = () => {
    const chosen = forms[box.querySelector("[name=case]")?.value ?? 0];
    if (chosen !== shown) carry(shown, chosen);
    shown = chosen;
    forms.forEach((form) => (form.hidden = form !== shown));
    update(shown);
  };
  box.addEventListener("input", refresh);
  box.addEventListener("submit", (event) => event.preventDefault());
  // A browser may restore the selector when the reader comes back to the page.
  addEventListener("pageshow", refresh);
  refresh();
  box.hidden = false;
}
