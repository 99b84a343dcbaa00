import { readFileSync } from "node:fs";

/** The peak resident memory of the page's process, with its workers and without Chromium's own mapped code, in MB. Linux only. */
export async function peakMemory(browser) {
  const { processInfo } = await (await browser.newBrowserCDPSession()).send("SystemInfo.getProcessInfo");
  const field = (id, name) => Number(readFileSync(`/proc/${id}/status`, "utf8").match(new RegExp(`${name}:\\s+(\\d+)`))[1]) / 1024;
  const [busiest] = processInfo.filter(({ type }) => type === "renderer").sort((a, b) => b.cpuTime - a.cpuTime);
  return field(busiest.id, "VmHWM") - field(busiest.id, "RssFile");
}
