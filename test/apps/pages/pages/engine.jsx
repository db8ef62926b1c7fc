// Drives itself, and posts what it saw: Playwright cannot drive Debian's Firefox or WebKit.
import { useEffect } from 'react';
import { parseAsInteger, parseAsString, useQueryParams, useQueryStates } from 'tracked-params';

const schema = { q: parseAsString, s: parseAsString, n: parseAsInteger };
const FLOOD_MS = 30_000;

const wait = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const state = async () => (await wait(50), [location.search, document.body.textContent.trim()]);
const go = (delta) =>
  new Promise((resolve) => {
    addEventListener('popstate', resolve, { once: true });
    history.go(delta);
  });

/** Writes as fast as timers run, while the app pushes an entry of its own each second. */
async function flood(set, setParams) {
  const result = { writes: 0, navigations: 0, lostNavigations: 0 };
  let landed;
  for (const start = performance.now(); performance.now() - start < FLOOD_MS; await wait(0)) {
    if (performance.now() - start > result.navigations * 1000) {
      const path = `/engine/${++result.navigations}`;
      history.pushState(null, '', path + location.search);
      if (location.pathname !== path) result.lostNavigations++;
    }
    setParams((current) => ({ ...current, q: String(++result.writes) }), true);
    landed = set({ n: result.writes });
  }
  await landed;
  return { ...result, last: await state() };
}

async function run(set, setParams) {
  const report = { problems: [] };
  console.warn = console.error = (...args) => report.problems.push(args.join(' '));
  addEventListener('error', ({ message }) => report.problems.push(message));
  try {
    // An entry pushed before the page has loaded replaces the current one in some engines.
    while (document.readyState !== 'complete') await wait(10);
    report.read = await state();
    setParams((current) => ({ ...current, q: "it's é, 😀." }));
    await set({ n: 2 });
    report.written = await state();
    await go(-1);
    report.back = await state();
    await go(1);
    report.forward = await state();
    report.flood = await flood(set, setParams);
  } catch (error) {
    report.problems.push(String(error));
  }
  await fetch('/report', { method: 'POST', body: JSON.stringify(report) });
}

export function Engine() {
  const [values, set] = useQueryStates(schema);
  const [, setParams] = useQueryParams();
  useEffect(() => void run(set, setParams), [set, setParams]);
  return Object.values(values).join('|');
}
