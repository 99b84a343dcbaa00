// Starts the worker that the query names, before a dash and the date of the build.
/* global wasm_bindgen */
const program = location.search.startsWith("?starter") ? "starter" : "worker";
importScripts(`./${program}.js${location.search}`);
// @ts-expect-error: the script above defines it.
wasm_bindgen({ module_or_path: `./${program}_bg.wasm${location.search}` }).catch(reportError);
