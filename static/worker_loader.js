// Starts the worker. The query names the build, so that no cached older one is used.
/* global wasm_bindgen */
importScripts(`./worker.js${location.search}`);
wasm_bindgen({ module_or_path: `./worker_bg.wasm${location.search}` }).catch(reportError);
