// How the page starts a worker. Trunk gives their files no hash, so the page's date keeps a cached older build out.
Object.assign(globalThis, {
  /** @param {string} name */
  escalierWorker: (name) => new Worker(`./worker_loader.js?${name}-${document.lastModified.replace(/\D/g, "")}`),
});
