// Reads and writes through the hooks and a loader, after changing the platform as asked.
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
// Like React, this needs a `process` global to load, or else a bundler.
import 'use-sync-external-store/shim/index.js';

const [, , platform] = process.argv;
if (platform === 'no-process') delete globalThis.process;
else globalThis.URLSearchParams = (await import('./native.mjs')).URLSearchParams;

const library = await import('tracked-params');
const source = library.memorySource('?q=caf%C3%A9+au%2Blait&x=a=b&n=2');
const schema = { q: library.parseAsString, x: library.parseAsString, n: library.parseAsInteger };
let set;

function Page() {
  const [{ q, x, n }, setValues] = library.useQueryStates(schema);
  set = setValues;
  return [q, x, n].join('|');
}

const html = renderToString(createElement(library.QueryProvider, { source }, createElement(Page)));
await set({ x: null, n: 3 });
console.log(html, source.read(), library.createLoader(schema)(source.read()).n);
