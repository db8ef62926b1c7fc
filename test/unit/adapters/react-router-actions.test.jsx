// Writes beside a data router's forms and fetchers. Loads are compared with the router's own setter.
import { pause, simulateEachTest, until } from '../../support/simulated-time.js';
import { useEffect } from 'react';
import { createRoot } from 'react-dom/client';
import * as rr from 'react-router';
import { debounce, useQueryState } from 'tracked-params';
import { QueryProvider } from 'tracked-params/adapters/react-router';
import { beforeEach, describe, expect, onTestFinished, test } from 'vitest';
import { startAt } from '../../support/probe.jsx';

simulateEachTest();
beforeEach(() => void (globalThis.IS_REACT_ACT_ENVIRONMENT = false));

const text = () => document.body.textContent;
const expectText = (expected) => until(() => expect(text()).toBe(expected));

async function mount() {
  startAt('/list');
  const app = { posted: [] };
  function Controls() {
    const [, setPage] = useQueryState('page');
    const [, setSearch] = rr.useSearchParams();
    const fetcher = rr.useFetcher();
    const ours = (page) => setPage(page, { shallow: false });
    const theirs = (page) => setSearch({ page }, { replace: true });
    useEffect(() => void Object.assign(app, { setPage, ours, theirs, fetcher }));
    return fetcher.data;
  }
  const List = () => (
    <rr.Form method="post">{`page ${rr.useLoaderData()} ${rr.useActionData() ?? ''}`}</rr.Form>
  );
  async function action({ request }) {
    const { searchParams: plan, search } = new URL(request.url);
    app.posted.push(search);
    await pause(Number(plan.get('ms')));
    if (plan.has('throw')) throw new Error('refused');
    return plan.has('redirect') ? rr.redirect('/done') : 'answer';
  }
  const loader = ({ request }) =>
    pause(30).then(() => new URL(request.url).searchParams.get('page'));
  const children = [
    { path: 'list', loader, action, Component: List },
    { path: 'form', action, element: 'form', errorElement: 'failed' },
    { path: 'poll', loader: () => pause(600).then(() => null) },
    { path: 'moved', loader: () => rr.redirect('/done') },
    { path: 'done', element: 'done' },
  ];
  const element = (
    <QueryProvider>
      <rr.Outlet />
      <Controls />
    </QueryProvider>
  );
  app.router = rr.createBrowserRouter([{ element, children, hydrateFallbackElement: <i /> }]);
  const root = createRoot(document.body.appendChild(document.createElement('div')));
  root.render(<rr.RouterProvider router={app.router} />);
  onTestFinished(() => {
    root.unmount();
    app.router.dispose();
    document.body.replaceChildren();
  });
  await expectText('page null ');
  await pause(10);
  app.upload = (plan) => void app.fetcher.submit('', { ...POST, action: `/form?${plan}` });
  return app;
}

// jsdom's `FormData` cannot be the body of Node's `Request`.
const POST = { method: 'post', encType: 'text/plain' };
const submit = (app, to) =>
  app.router.navigate(to, { formMethod: 'post', formEncType: 'text/plain', body: '' });

describe.each(['theirs', 'ours'])('a load by %s', (setter) => {
  test.each([
    ['before', (app) => [app[setter]('2'), app.upload('ms=4000')]],
    ['during', (app) => (app.upload('ms=4000'), pause(50).then(() => app[setter]('2')))],
  ])('that starts %s an upload does not wait for it, and its answer arrives', async (_, start) => {
    const app = await mount();
    await start(app);
    await pause(100);
    expect(text()).toBe('page 2 ');
    await expectText('page 2 answer');
  });

  test('does not wait for a fetcher that polls', async () => {
    const app = await mount();
    const timer = setInterval(() => app.fetcher.load('/poll'), 500);
    await pause(700);
    app[setter]('2');
    await pause(100);
    clearInterval(timer);
    expect(text()).toBe('page 2 ');
  });

  test('keeps the redirect of an action that the same event starts after it', async () => {
    const app = await mount();
    app[setter]('2');
    app.upload('ms=100&redirect');
    await expectText('done');
  });
});

test.each([
  ['an action', (app) => app.upload('ms=5&redirect')],
  ['a loader', (app) => app.fetcher.load('/moved')],
])('a load does not bring its page back after a fetcher’s redirect by %s', async (_, start) => {
  const app = await mount();
  await app.ours('2');
  start(app);
  await pause(200);
  expect([text(), location.pathname]).toEqual(['done', '/done']);
});

describe('a shallow write', () => {
  test.each(['replace', 'push'])('by %s keeps what an action has returned', async (history) => {
    const app = await mount();
    await submit(app, '/list');
    await expectText('page null answer');
    await app.setPage('2', { history });
    await pause(100);
    expect([text(), app.router.state.location.search]).toEqual(['page null answer', '?page=2']);
  });

  test('keeps the error that an action has thrown, until a load', async () => {
    const app = await mount();
    await submit(app, '/form?throw');
    await expectText('failed');
    await app.setPage('2');
    await pause(100);
    expect([text(), location.search]).toEqual(['failed', '?throw&page=2']);
    app.ours('3');
    await expectText('form');
  });

  test('that is debounced is in the request of a <Form>', async () => {
    const app = await mount();
    app.setPage('2', { limitUrlUpdates: debounce(30_000) });
    const form = document.querySelector('form');
    form.setAttribute('enctype', 'text/plain');
    form.requestSubmit();
    await expectText('page 2 answer');
    expect(app.posted).toEqual(['?page=2']);
  });
});
