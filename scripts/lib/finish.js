// Finishes the site that Trunk wrote to a folder: a smaller maths font, the archive, and the single file.

import { copyFileSync, readFileSync, readdirSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { zipSync } from "fflate";
import subsetFont from "subset-font";

const folder = process.argv[2];
const MATHS = "fonts/stix-two-math-latin-400-normal.woff2";
const WHOLE_MATHS = "fonts/stix-two-math-whole.woff2";

/** @param {string} name */
const bytes = (name) => readFileSync(join(folder, name));
/** @param {string} name */
const text = (name) => bytes(name).toString();
/** @param {string} root */
const filesIn = (root) => readdirSync(root, { recursive: true, encoding: "utf8" }).filter((name) => statSync(join(root, name)).isFile());
const names = () => filesIn(folder);

/** @param {RegExp} pattern */
function named(pattern) {
  const name = names().find((name) => pattern.test(name));
  if (!name) throw new Error(`The site has no file like ${pattern}.`);
  return name;
}

/** The page loads the signs of the course at once, and the whole font only if a lesson needs another. */
async function splitTheFont() {
  const ranges = [[0x20, 0x7e], [0x391, 0x3c9], [0x1d434, 0x1d467], [0x1d6fc, 0x1d714], [0x2080, 0x2089]];
  const letters = ranges.flatMap(([first, last]) => Array.from({ length: last - first + 1 }, (_, k) => String.fromCodePoint(first + k)));
  // The first signs are those that the browser or a lesson's LaTeX makes. The others stand in the sources.
  const sources = ["src", "static/style"].flatMap((root) => filesIn(root).map((name) => readFileSync(join(root, name), "utf8")));
  const signs = `\u00a0±×ℎℂℚℝ𝔽′…⋯↦∂∅∇∈∉√∞∩∪≡≤≥⊂⊆⊇𝜕𝛻${sources.join("")}`;
  copyFileSync(join(folder, MATHS), join(folder, WHOLE_MATHS));
  writeFileSync(join(folder, MATHS), await subsetFont(bytes(WHOLE_MATHS), [...new Set([...letters, ...signs])].join(""), { targetFormat: "woff2" }));
  const face = `<style>@font-face { font-family: "All of STIX Two Math"; src: url("${WHOLE_MATHS}"); }</style>`;
  writeFileSync(join(folder, "index.html"), text("index.html").replace("</head>", `${face}</head>`));
}

/**
 * Runs in the single file. A worker gets its program from the page, since it can fetch nothing from a file.
 * @param {Record<string, string>} parts
 */
async function start({ app, appProgram, worker, workerProgram }) {
  /** @param {string} packed */
  const compile = async (packed) => {
    const { body } = await fetch(`data:application/gzip;base64,${packed}`);
    return WebAssembly.compile(await new Response(body?.pipeThrough(new DecompressionStream("gzip"))).arrayBuffer());
  };
  /** @param {string} source */
  const address = (source) => URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
  const loader = address(`${worker}\naddEventListener("message", ({ data }) => wasm_bindgen({ module_or_path: data }).catch(reportError), { once: true });`);
  const [page, program] = await Promise.all([appProgram, workerProgram].map(compile));
  const escalierWorker = () => {
    const started = new Worker(loader);
    started.postMessage(program);
    return started;
  };
  Object.assign(globalThis, { escalierWorker });
  await (await import(address(app))).default({ module_or_path: page });
}

function singleFile() {
  /** @param {string} name */
  const packed = (name) => gzipSync(bytes(name), { level: 9 }).toString("base64");
  const parts = { app: text(named(/^app-\w+\.js$/)), appProgram: packed(named(/^app-.*\.wasm$/)), worker: text("worker.js"), workerProgram: packed("worker_bg.wasm") };
  const index = text("index.html");
  const sheets = [...index.matchAll(/rel="stylesheet" href="\.\/([^"]+)"/g)].map(([, name]) => text(name));
  const style = [...sheets, index.match(/<style>(.*)<\/style>/)?.[1]].join("\n");
  const licences = names().filter((name) => name.includes("LICENSE")).map((name) => `${name}\n\n${text(name)}`);
  return [
    index.slice(0, index.indexOf("<link")),
    `<link rel="icon" href="data:image/svg+xml;base64,${bytes(named(/^icon-/)).toString("base64")}">`,
    `<style>${style.replace(/url\("?(fonts\/[^")]+)"?\)/g, (_, name) => `url(data:font/woff2;base64,${bytes(name).toString("base64")})`)}</style>`,
    `<script type="module">(${start})(${JSON.stringify(parts).replaceAll("<", "\\u003c")});</script>`,
    `<script type="text/plain">\n${licences.join("\n\n")}</script>`,
    index.slice(index.indexOf("</head>")),
  ].join("\n");
}

await splitTheFont();
for (const licence of ["LICENSE-MIT", "LICENSE-APACHE"]) copyFileSync(licence, join(folder, licence));
const [archive, page] = [zipSync(Object.fromEntries(names().map((name) => [name, bytes(name)]))), singleFile()];
writeFileSync(join(folder, "escalier-site.zip"), archive);
writeFileSync(join(folder, "escalier.html"), page);
