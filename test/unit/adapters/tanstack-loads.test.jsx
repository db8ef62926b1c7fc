// The data on screen under TanStack Router, where its cache and its links are in play.
import * as tanStack from '@tanstack/react-router';
import { fireEvent, screen, waitFor } from '@testing-library/react';
import { parseAsInteger, useQueryPending, useQueryState } from 'tracked-params';
import { expect, test, vi } from 'vitest';
import { takeLogs } from '../../support/console.js';
import { back, event, forward, pass } from '../../support/probe.jsx';
import { openTanStack } from '../../support/tanstack.jsx';

const parser = parseAsInteger.withDefault(1).withOptions({ shallow: false, history: 'push' });

async function open(route) {
  const app = { loads: [], renders: [] };
  function Page() {
    const [page, setPage] = useQueryState('page', parser);
    app.setPage = setPage;
    const rows = tanStack.useLoaderData({ strict: false });
    const text = `page ${page}, rows ${rows}${useQueryPending() ? ', pending' : ''}`;
    app.renders.push(text);
    return <tanStack.Link to="." search={{ page: page + 1 }} children={text} />;
  }
  async function loader({ location }) {
    const { page = 1 } = location.search;
    app.loads.push(page);
    await app.gate;
    return page;
  }
  const setUp = { route: { loader, staleTime: Infinity, ...route?.(app) } };
  return Object.assign(app, await openTanStack('/list', Page, setUp));
}

const expectScreen = (text) => waitFor(() => expect(document.body.textContent).toBe(text));

async function visitTwoPages(app) {
  await event(() => app.setPage(2));
  await event(() => app.setPage(3));
  await expectScreen('page 3, rows 3');
}

test('with staleTime, an earlier entry never shows the data of a later one', async () => {
  const app = await open();
  await visitTwoPages(app);
  await event(() => app.router.navigate({ to: '/other' }));
  app.renders = [];
  await event(() => history.go(-2));
  await expectScreen('page 2, rows 2');
  expect(app.renders.filter((text) => text.includes('rows 3'))).toEqual([]);

  await event(() => history.go(2));
  await expectScreen('other');
  await back();
  await expectScreen('page 3, rows 3');
});

test('with staleTime, the entry that was left still comes from the cache', async () => {
  const app = await open();
  await visitTwoPages(app);
  await event(() => app.router.navigate({ to: '/other' }));
  await back();
  await expectScreen('page 3, rows 3');
  expect(app.loads).toEqual([1, 2, 3]);
});

test('after a reload, Back and Forward still bring their data', async () => {
  const app = await open();
  await event(() => app.setPage(2));
  const reloaded = await app.reload();
  await back();
  await expectScreen('page 1, rows 1');
  await reloaded.reload();
  await forward();
  await expectScreen('page 2, rows 2');
});

test.each([
  ['a loader', () => ({ loaderDeps: ({ search }) => search }), 'page 2, rows 2'],
  ['beforeLoad', (app) => ({ beforeLoad: () => app.gate }), 'page 2, rows 1'],
])('the flag is on from a click on a link until %s has ended', async (_, route, end) => {
  const app = await open(route);
  let finish;
  app.gate = new Promise((resolve) => (finish = resolve));
  app.renders = [];
  await event(() => fireEvent.click(screen.getByRole('link')));
  expect(new Set(app.renders)).toEqual(new Set(['page 2, rows 1, pending']));
  await event(finish);
  await expectScreen(end);
});

test('a history call that the browser refuses is made again', async () => {
  const app = await open();
  vi.useFakeTimers();
  // The router also flushes in a microtask, where its error would be uncaught.
  vi.stubGlobal('queueMicrotask', (run) => void Promise.resolve().then(run).catch(vi.fn()));
  const refusal = vi.spyOn(history, 'pushState').mockImplementation(() => {
    throw new DOMException('Too many calls', 'SecurityError');
  });
  await event(() => app.setPage(2));
  await pass(1500);
  refusal.mockRestore();
  vi.unstubAllGlobals();
  await pass(1000);
  expect([location.search, document.body.textContent]).toEqual(['?page=2', 'page 2, rows 2']);
  expect(takeLogs().join()).toContain('refused');
});
