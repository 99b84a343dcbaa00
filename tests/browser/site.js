// Serves the packaged site from a sub-path, and finds a Chromium to open it in.

import { existsSync } from "node:fs";
import { createServer } from "node:http";
import { delimiter, join } from "node:path";
import sirv from "sirv";

const SUB_PATH = "/course/algebra";

const installed = ["chromium", "google-chrome"]
  .flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)))
  .find((path) => existsSync(path));

export const launchOptions = { executablePath: process.env.CHROMIUM || installed };

/** Sets SITE to the page's address, and returns the function that stops the server. */
export default async function serve() {
  const files = sirv("target/site", { dev: true });
  const server = createServer((request, response) => {
    if (!request.url.startsWith(`${SUB_PATH}/`)) return response.writeHead(404).end();
    request.url = request.url.slice(SUB_PATH.length);
    files(request, response);
  });
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  process.env.SITE = `http://127.0.0.1:${server.address().port}${SUB_PATH}/`;
  return () => void server.close().closeAllConnections();
}
