// Polynomial systems in the variables x0, x1, …, and a comparison of bases however they are spelled.

const range = (n) => Array.from({ length: n }, (_, i) => i);
const system = (n, generators) => ({ variables: range(n).map((i) => `x${i}`), generators });

/** A seeded source of whole numbers below a bound. */
export const seeded = (seed) => (bound) => (seed = ((seed + 1) * 48271) % 2147483647) % bound;

export function cyclic(n) {
  const product = (start, length) => range(length).map((k) => `x${(start + k) % n}`).join("*");
  const sum = (length) => range(n).map((start) => product(start, length)).join("+");
  return system(n, [...range(n - 1).map((k) => sum(k + 1)), `${product(0, n)}-1`]);
}

/** In n + 1 variables. */
export function katsura(n) {
  const equation = (m) => {
    const counts = new Map();
    for (const i of range(2 * n + 1).map((i) => i - n).filter((i) => Math.abs(m - i) <= n)) {
      const [a, b] = [Math.abs(i), Math.abs(m - i)].sort();
      const monomial = a === b ? `x${a}^2` : `x${a}*x${b}`;
      counts.set(monomial, (counts.get(monomial) ?? 0) + 1);
    }
    return `${[...counts].map(([monomial, count]) => `${count}*${monomial}`).join("+")}-x${m}`;
  };
  return system(n + 1, [`x0${range(n).map((i) => `+2*x${i + 1}`).join("")}-1`, ...range(n).map(equation)]);
}

export function eco(n) {
  const equation = (k) => [`x${k}`, ...range(n - k - 2).map((i) => `x${i}*x${i + k + 1}`)].map((term) => `${term}*x${n - 1}`).join("+");
  return system(n, [...range(n - 1).map((k) => `${equation(k)}-${k + 1}`), `${range(n - 1).map((i) => `x${i}`).join("+")}+1`]);
}

export function noon(n) {
  const squares = (i) => range(n).filter((j) => j !== i).map((j) => `10*x${i}*x${j}^2`).join("+");
  return system(n, range(n).map((i) => `${squares(i)}-11*x${i}+10`));
}

/** Each monomial up to the degree is there with a chance of `percent`, with a coefficient from ±1 to ±9. */
export function random(below, variables, equations, degree, percent = 100) {
  const monomials = (i, left) => (i === variables ? [""] : range(left + 1).flatMap((e) => monomials(i + 1, left - e).map((rest) => (e ? `*x${i}^${e}` : "") + rest)));
  const polynomial = () => monomials(0, degree).filter(() => below(100) < percent).map((monomial) => `${"+-"[below(2)]}${1 + below(9)}${monomial}`).join("");
  return system(variables, range(equations).map(() => polynomial().replace(/^\+/, "") || "x0"));
}

/** The terms of an expanded polynomial, each as its monomial, numerator and denominator. */
function terms(text) {
  return text.replace(/\s/g, "").match(/[+-]?[^+-]+/g).map((term) => {
    const factors = term.replace(/^[+-]/, "").split("*");
    const [top, bottom = 1] = (/^\d/.test(factors[0]) ? factors.shift() : "1").split("/");
    return [factors.map((power) => power.replace(/\^1$/, "")).sort().join("*"), BigInt(top) * (term[0] === "-" ? -1n : 1n), BigInt(bottom)];
  });
}

/** Whether two lists have the same polynomials up to constant factors, in this characteristic. */
export function sameBases(these, those, characteristic) {
  const [p, others] = [BigInt(characteristic), new Map(those.map(terms).map((f) => [f[0][0], f]))];
  const isThere = (f) => {
    const g = others.get(f[0][0]);
    const agrees = ([monomial, a, b], i) => {
      const difference = a * f[0][2] * g[i][2] * g[0][1] - b * f[0][1] * g[i][1] * g[0][2];
      return monomial === g[i][0] && (p ? difference % p : difference) === 0n;
    };
    return g?.length === f.length && f.every(agrees) && others.delete(f[0][0]);
  };
  return these.length === those.length && these.map(terms).every(isThere);
}

export const link = ({ variables, generators }, settings) => `#${settings}&vars=${variables}&gens=${generators}`;

/** Prints the reduced basis, one element on a line, and then a line with a full stop. */
export const singularScript = ({ variables, generators }, characteristic, order = "dp") =>
  `ring r = ${characteristic}, (${variables}), ${order}; short = 0; option(redSB); option(redTail);
  ideal g = std(ideal(${generators})); for (int k = 1; k <= size(g); k++) { print(string(g[k])); } print("."); kill k; kill r;\n`;

export const singularBases = (output) => output.split(".\n").slice(0, -1).map((basis) => basis.split("\n").filter((line) => line && !line.startsWith("//")));

/** The polynomials of a result in the page, through all its pieces. */
export async function wholeResult(page) {
  const [result, all] = [page.getByRole("region", { name: "Result" }), []];
  const later = result.getByRole("button", { name: "Later" });
  for (;;) {
    all.push(...(await result.locator(".answers math").evaluateAll((all) => all.map((math) => math.getAttribute("alttext")))));
    if (!(await later.count()) || (await later.isDisabled())) return all;
    await later.click();
    await result.getByText(new RegExp(`^${all.length + 1} to `)).waitFor();
  }
}
