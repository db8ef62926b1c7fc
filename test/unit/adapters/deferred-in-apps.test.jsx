// The boundary around what real apps put there. It runs without `act`, which would merge commits.
import { useLayoutEffect } from 'react';
import { createRoot } from 'react-dom/client';
import { BrowserRouter, HashRouter, Link } from 'react-router';
import * as api from 'tracked-params';
import { QueryProvider } from 'tracked-params/adapters/react-router';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { takeLogs } from '../../support/console.js';

const { QueryDeferred, useHref, useQueryStates } = api;
const schema = {
  q: api.parseAsString.withDefault(''),
  page: api.parseAsInteger.withDefault(1),
};

const find = (selector) => document.querySelector(selector);
const until = (check) => vi.waitFor(check, { interval: 4, timeout: 5000 });
const microtasks = async () => {
  for (let turn = 0; turn < 10; turn++) await null;
};

async function press(link) {
  link.dispatchEvent(new Event('pointerdown', { bubbles: true }));
  await microtasks();
  link.click();
}

let root;
beforeEach(() => void vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', false));
afterEach(() => {
  root.unmount();
  document.body.replaceChildren();
  vi.unstubAllGlobals();
});

/** The owner reads `q`, and passes it to what is below the boundary. */
async function open(content, Router = BrowserRouter, url = '/?q=a') {
  const app = {};
  function Owner() {
    const [{ q }, set] = useQueryStates(schema);
    useLayoutEffect(() => void (app.set = set));
    return (
      <>
        <h1>{q}</h1>
        <Flag />
        <QueryDeferred wrap={(rows, isBehind) => <main aria-busy={isBehind}>{rows}</main>}>
          {content(q)}
        </QueryDeferred>
      </>
    );
  }
  const Flag = () => <h2>{String(api.useQueryPending())}</h2>;
  history.replaceState(null, '', url);
  root = createRoot(document.body.appendChild(document.createElement('div')));
  root.render(
    <Router>
      <QueryProvider>
        <Owner />
      </QueryProvider>
    </Router>,
  );
  await until(() => expect(app.set).toBeDefined());
  await new Promise((resolve) => setTimeout(resolve, 20));
  return app;
}

function PageLink({ page, renders = [] }) {
  renders.push(page);
  return <Link id={`to${page}`} to={useHref(schema)({ page })} />;
}

test.each([
  ['at once', undefined],
  ['when idle', api.whenIdle()],
])('a link below the boundary keeps a letter that was written %s', async (_, limitUrlUpdates) => {
  const app = await open(() => <PageLink page={2} />);
  app.set({ q: 'an' }, { limitUrlUpdates });
  await microtasks();
  expect(find('a').search).toBe('?q=a&page=2');
  await press(find('a'));
  await until(() => expect(location.search).toBe('?q=an&page=2'));
});

test('so does a link of a hash router', async () => {
  const app = await open(() => <PageLink page={2} />, HashRouter, '/?other=1#/list?q=a');
  app.set({ q: 'an' });
  await microtasks();
  expect(find('a').hash).toBe('#/list?q=a&page=2');
  await press(find('a'));
  await until(() => expect(location.hash).toBe('#/list?q=an&page=2'));
});

test('pointing at a link brings that one up to date, and leaves the others waiting', async () => {
  const renders = [];
  const app = await open(() =>
    [2, 3].map((page) => <PageLink key={page} {...{ page, renders }} />),
  );
  app.set({ q: 'an' });
  await microtasks();
  renders.length = 0;
  find('#to2').dispatchEvent(new Event('pointerdown', { bubbles: true }));
  await microtasks();
  expect([find('#to2').search, find('#to3').search]).toEqual(['?q=an&page=2', '?q=a&page=3']);
  expect(renders).toEqual([2]);
  app.set({ q: 'and' });
  await until(() => expect(find('#to2').search).toBe('?q=and&page=2'));
});

test('a link that a handler builds below the boundary has the newest query', async () => {
  const built = [];
  function Next() {
    const href = useHref(schema);
    return <button onClick={() => built.push(href({ page: 2 }))} />;
  }
  const app = await open(() => <Next />);
  app.set({ q: 'an' });
  await microtasks();
  find('button').click();
  expect(built).toEqual(['?q=an&page=2']);
});

test('children that get the query by props wait, with no hook below the boundary', async () => {
  const app = await open((q) => <p>{q}</p>);
  const look = () => [document.body.textContent, find('main').getAttribute('aria-busy')];
  app.set({ q: 'an' });
  await microtasks();
  expect(look()).toEqual(['antruea', 'true']);
  await until(() => expect(look()).toEqual(['anfalsean', 'false']));
});

test.each([
  [
    'its late value is warned of',
    (page) => ({ page: page + 1 }),
    2,
    [/give the setter a function/],
  ],
  ['a function counts each', () => (old) => ({ page: old.page + 1 }), 5, []],
])('quick clicks on a pager below the boundary: %s', async (_, next, expected, warnings) => {
  function Pager() {
    const [{ page }, set] = useQueryStates(schema);
    return <button onClick={() => set(next(page))}>{page}</button>;
  }
  await open(() => <Pager />);
  for (let count = 0; count < 4; count++) {
    find('button').click();
    await microtasks();
  }
  await until(() => expect(find('button').textContent).toBe(String(expected)));
  expect(takeLogs()).toEqual(warnings.map((warning) => expect.stringMatching(warning)));
});
