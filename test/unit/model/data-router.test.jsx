// Random writes among a real data router's navigations, actions and fetchers. The same steps are
// also run without the writes, which shows where the router should have gone.
import { act, cleanup, render } from '@testing-library/react';
import fc from 'fast-check';
import { createBrowserRouter, Outlet, redirect, RouterProvider } from 'react-router';
import { expect, test, vi } from 'vitest';
import { parseAsString, useQueryStates } from 'tracked-params';
import { QueryProvider } from 'tracked-params/adapters/react-router';
import { event, pass } from '../../support/probe.jsx';
import { KEYS, routerSteps } from './actions.js';

const schema = Object.fromEntries(KEYS.map((key) => [key, parseAsString]));
const present = (values) => Object.fromEntries(Object.entries(values).filter(([, value]) => value));
const valuesIn = (search) => Object.fromEntries(new URLSearchParams(search));
const take = (ms) => new Promise((resolve) => ms !== 'never' && setTimeout(resolve, ms));

/** An app whose loader and action do what `plans` has for the request, once. */
function createApp(notifyRouter) {
  const app = { plans: new Map(), loadMs: 1, ended: [] };

  async function follow(name) {
    const { ms = app.loadMs, redirects } = app.plans.get(name) ?? {};
    const isPlanned = app.plans.delete(name);
    await take(ms);
    if (isPlanned) app.ended.push(name);
    // A fetcher's redirect aborts nothing, so the router can lose its own way without our help.
    const { navigation, revalidation } = app.router.state;
    const isBusy = navigation.state !== 'idle' || revalidation !== 'idle';
    if (redirects && name.startsWith('fetcher') && isBusy) app.hasRace = true;
    return redirects ? redirect(`/after-${name}`) : null;
  }

  function Page() {
    const [values, set] = useQueryStates(schema);
    Object.assign(app, { shown: present(values), set });
    return null;
  }

  const page = {
    id: 'page',
    path: ':name',
    Component: Page,
    loader: ({ params }) => follow(params.name),
    action: () => follow(app.lastPosted),
  };
  const element = (
    <QueryProvider notifyRouter={notifyRouter}>
      <Outlet />
    </QueryProvider>
  );
  app.router = createBrowserRouter([{ element, HydrateFallback: () => null, children: [page] }]);
  render(<RouterProvider router={app.router} />);
  return app;
}

/** Returns the pages that the router visited, and the loaders and actions that ended. */
async function run(steps, notifyRouter) {
  history.pushState(null, '', '/start');
  const app = createApp(notifyRouter);
  const { router } = app;
  await pass(1);

  const paths = ['/start'];
  let model = {};
  let unsettled = 0;
  router.subscribe(({ location: { pathname } }) => {
    if (pathname === paths.at(-1)) return;
    paths.push(pathname);
    model = {};
  });

  const here = () => router.state.location.pathname + router.state.location.search;
  function post(name) {
    app.lastPosted = name;
    return { formMethod: 'post', formEncType: 'text/plain', body: name };
  }
  const perform = {
    write({ patch, options }) {
      model = present({ ...model, ...patch });
      unsettled++;
      app.set(patch, options).then(() => unsettled--);
    },
    link: (_, name) => router.navigate(`/${name}`),
    submit: (_, name) => router.navigate(here(), post(name)),
    fetcher: (_, name) => router.fetch(name, 'page', here(), post(name)),
    revalidate: () => router.revalidate(),
    nothing() {},
    'slow down': ({ ms }) => (app.loadMs = ms),
  };

  for (const [index, step] of steps.entries()) {
    const name = `${step.type}-${index}`;
    if (step.plan) app.plans.set(name, step.plan);
    if (step.type === 'wait') await pass(step.ms);
    else await event(() => perform[step.type](step, name));
    expect(app.shown, 'what the page shows').toEqual(model);
  }
  for (let second = 0; second < 10; second++) await pass(1000);

  expect({ url: valuesIn(location.search), shown: app.shown, unsettled }).toEqual({
    url: model,
    shown: model,
    unsettled: 0,
  });
  const isAnythingHanging = JSON.stringify(steps).includes('never');
  if (!isAnythingHanging) {
    expect(router.state.navigation.state).toBe('idle');
    if (notifyRouter) expect(valuesIn(router.state.location.search), 'the router').toEqual(model);
  }

  await act(async () => cleanup());
  router.dispose();
  await pass(1000);
  return { paths, ended: app.ended, hasRace: app.hasRace };
}

test.each([true, false])(
  'with notifyRouter={%s}, the URL converges, promises settle, and no navigation is lost',
  async (notifyRouter) => {
    vi.useFakeTimers();
    const property = fc.asyncProperty(routerSteps, async (anySteps) => {
      // A load may end a fetcher's redirect, as one by the router's own setter does.
      const mayLoad = !anySteps.some(({ type, plan }) => type === 'fetcher' && plan.redirects);
      const steps = anySteps.map((step) =>
        step.options && !mayLoad ? { ...step, options: { ...step.options, shallow: true } } : step,
      );
      const theirs = steps.map((step) => (step.type === 'write' ? { type: 'nothing' } : step));
      const { hasRace, ...expected } = await run(theirs, notifyRouter);
      fc.pre(!hasRace);
      expect(await run(steps, notifyRouter)).toMatchObject(expected);
    });
    await fc.assert(property.afterEach(() => act(async () => cleanup())));
  },
  3_600_000,
);
