// Types a word, leaves the page at once, returns, and notes what it finds. It drives itself through
// each case, as Playwright turns the back-forward cache off.
import { useEffect, useState } from 'react';
import { createBrowserRouter, Form, RouterProvider } from 'react-router';
import { debounce, useQueryState, whenIdle } from 'tracked-params';
import { QueryProvider } from 'tracked-params/adapters/react-router';

const limits = { whenIdle: whenIdle(), debounce: debounce(30_000) };
const ways = {
  reload: () => location.reload(),
  back: () => history.back(),
  link: () => document.querySelector('a').click(),
  assign: () => location.assign('/elsewhere/away'),
  form: () => document.querySelector('button[type=submit]').click(),
  'form.submit': () => document.querySelector('form').submit(),
};
const cases = ['plain', 'router'].flatMap((host) =>
  Object.keys(limits).flatMap((limit) =>
    Object.keys(ways)
      .filter((way) => way !== 'reload' || limit !== 'debounce')
      .map((way) => ({ host, limit, way })),
  ),
);

const ownCase = cases[location.pathname.split('/')[2]];

// The server keeps the progress: in Firefox, a cached page has an old `sessionStorage`.
const progress = async (changes = {}) =>
  (await fetch('/progress', { method: 'POST', body: JSON.stringify(changes) })).json();
const wait = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

/** Waits until a test passes, but for five seconds at most. */
async function until(test) {
  for (let tries = 0; tries < 250 && !test(); tries++) await wait(20);
}

/** Runs a step when the page has loaded, and each time that it comes back from the cache. */
function useStep(step) {
  useEffect(() => {
    // A navigation from before the end of the load would replace the entry.
    const run = (isCached) => wait(50).then(() => step(isCached));
    if (document.readyState === 'complete') run(false);
    addEventListener('pageshow', ({ persisted }) => run(persisted));
  }, [step]);
}

function type(text) {
  const input = document.querySelector('input');
  Reflect.set(HTMLInputElement.prototype, 'value', text, input);
  input.dispatchEvent(new InputEvent('input', { bubbles: true }));
}

async function typeAndLeave({ way, limit }) {
  await progress({ isAway: true });
  type('s');
  if (limit === 'whenIdle') await until(() => location.search);
  // Long enough for whenIdle to rest. Otherwise a script's letter, unlike a user's, waits for the paint.
  const stallMs = limit === 'whenIdle' ? 600 : 120;
  for (const end = performance.now() + stallMs; performance.now() < end;);
  for (const text of ['sm', 'smo', 'smok', 'smoke']) await wait(40).then(() => type(text));
  await wait(0);
  ways[way]();
}

async function noteResult({ host, limit, way }, isCached) {
  const counter = document.querySelector('button[type=button]');
  counter.click();
  await until(() => counter.textContent === 'rendered');
  const { results = {}, index = 0, posted } = await progress();
  results[`${host}, ${limit}, ${way}`] = {
    field: document.querySelector('input').value,
    search: location.search,
    renders: counter.textContent === 'rendered',
    isCached,
    ...(typeof posted === 'string' && { posted }),
  };
  await progress({ results, index: index + 1, isAway: false, posted: null });
  location.assign('/elsewhere');
}

const onSearchPage = async (isCached) =>
  (await progress()).isAway ? noteResult(ownCase, isCached) : typeAndLeave(ownCase);

function Search({ Tag = 'form' }) {
  const limitUrlUpdates = limits[ownCase.limit];
  const [q, setQ] = useQueryState('q', { defaultValue: '', limitUrlUpdates });
  const [state, setState] = useState('new');
  useStep(onSearchPage);
  return (
    <Tag method="post">
      <input value={q} onChange={(event) => setQ(event.target.value)} />
      <a href="/elsewhere/away">Away</a>
      <button type="submit">Post</button>
      {/* React renders this in a task of its own, and those are what a frozen page loses. */}
      <button type="button" onClick={() => setTimeout(setState, 0, 'rendered')}>
        {state}
      </button>
    </Tag>
  );
}

function action({ request }) {
  location.assign(`/elsewhere/posted${new URL(request.url).search}`);
  return null;
}

export function Leaving() {
  const [router] = useState(() => {
    const element = (
      <QueryProvider>
        <Search Tag={Form} />
      </QueryProvider>
    );
    const hasRouter = ownCase.host === 'router';
    return hasRouter && createBrowserRouter([{ path: '/leaving/:index', element, action }]);
  });
  return router ? <RouterProvider router={router} /> : <Search />;
}

async function onOtherPage() {
  const changes = location.pathname === '/elsewhere/posted' ? { posted: location.search } : {};
  const { isAway, index = 0, results } = await progress(changes);
  if (isAway) history.go(cases[index].way === 'back' ? 1 : -1);
  else if (cases[index]) location.assign(`/leaving/${index}`);
  else fetch('/report', { method: 'POST', body: JSON.stringify(results) });
}

export function Elsewhere() {
  useStep(onOtherPage);
  return 'Elsewhere';
}
