// Times steps, seeks and choices in Chromium, on the packaged site. docs/performance.md has the method.

import { readFileSync } from "node:fs";
import { chromium } from "@playwright/test";
import serve, { launchOptions } from "../tests/browser/site.js";

const LAGRANGE = "#task=buchberger&vars=w,x,y,z&order=lex&gens=3x^2+2yz-2xw,2xz-2yw,2xy-2z-2zw,x^2+y^2+z^2-1";
const CLASSIC = "#task=buchberger&order=grlex&gens=x^3-2xy,x^2y-2y^2+x";

/** Runs in the page: the milliseconds from each action until its step is laid out and painted. */
async function measure([kind, share]) {
  const find = (selector) => document.querySelector(selector);
  const slider = find('[type="range"]');
  const seek = (step) => {
    slider.value = step;
    slider.dispatchEvent(new InputEvent("input", { bubbles: true }));
  };
  const frame = () => new Promise((done) => requestAnimationFrame(() => {
    const start = performance.now();
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => done(performance.now() - start);
    port2.postMessage(0);
  }));
  const time = async (act, step) => {
    const start = performance.now();
    await new Promise((done) => {
      const observer = new MutationObserver(() => find(".stage").dataset.step === String(step) && done(observer.disconnect()));
      observer.observe(find(".stage"), { attributeFilter: ["data-step"] });
      act();
    });
    // The wait for the screen's next refresh is left out; the work of that frame is not.
    return performance.now() - start + (await frame());
  };
  const here = () => Number(find(".stage").dataset.step);
  const goTo = (step) => (step === here() ? null : time(() => seek(step), step));
  const [times, last] = [[], Number(slider.max)];
  if (kind === "step") {
    await goTo(Math.floor(last * share));
    while (here() < last && times.length < 450) times.push(await time(() => find('[aria-label="Next step"]').click(), here() + 1));
  } else if (kind === "seek") {
    for (let n = 1; n <= 200; n++) times.push(await goTo(Math.floor(((n * 0.618034) % 1) * (last + 1))));
  } else {
    for (let open; times.length < 12 && (open = [...document.querySelectorAll(".grid .open")].pop()); ) times.push(await time(() => open.click(), here() + 1));
  }
  return times.filter((milliseconds) => milliseconds !== null);
}

/** The peak resident memory of the page's process, with its workers and without Chromium's own mapped code, in MB. Linux only. */
async function peakMemory(browser) {
  const { processInfo } = await (await browser.newBrowserCDPSession()).send("SystemInfo.getProcessInfo");
  const field = (id, name) => Number(readFileSync(`/proc/${id}/status`, "utf8").match(new RegExp(`${name}:\\s+(\\d+)`))[1]) / 1024;
  const [busiest] = processInfo.filter(({ type }) => type === "renderer").sort((a, b) => b.cpuTime - a.cpuTime);
  return field(busiest.id, "VmHWM") - field(busiest.id, "RssFile");
}

const rows = [];
async function run(name, links, kind, share = 0) {
  const browser = await chromium.launch(launchOptions);
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  const times = [];
  for (const link of links) {
    await page.goto("about:blank");
    await page.goto(process.env.SITE + link);
    await page.waitForFunction(() => document.querySelector("[data-step]") && !document.querySelector('.busy, [aria-busy="true"]'));
    times.push(...(await page.evaluate(measure, [kind, share])));
  }
  times.sort((a, b) => a - b);
  const at = (quantile) => Number(times[Math.floor(quantile * (times.length - 1))].toFixed(1));
  const memory = process.platform === "linux" ? await peakMemory(browser) : NaN;
  rows.push({ name, count: times.length, "median ms": at(0.5), "95% ms": at(0.95), "worst ms": at(1), "peak MB": Math.round(memory) });
  await browser.close();
}

const stop = await serve();
await run("classic, step by term", [`${CLASSIC}&by=term`], "step");
await run("Lagrange, step by pair", [LAGRANGE], "step");
await run("Lagrange, step by term, last tenth", [`${LAGRANGE}&by=term`], "step", 0.9);
await run("Lagrange, seek by pair", [LAGRANGE], "seek");
await run("Lagrange, seek by term", [`${LAGRANGE}&by=term`], "seek");
const gallery = [...readFileSync("src/task/gallery.rs", "utf8").matchAll(/"(task=buchberger[^"]*)"/g)].map((match) => `#${match[1]}`);
const isLagrange = (link) => link.includes("vars=w,");
await run("gallery, choose a pair", gallery.filter((link) => !isLagrange(link)), "choose");
await run("Lagrange, choose a pair", gallery.filter(isLagrange), "choose");
stop();
console.table(rows);
