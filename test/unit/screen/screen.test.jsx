// Random trees go through random steps, without `act`, which would merge their commits.
import { pause, simulate, work } from '../../support/simulated-time.js';
import fc from 'fast-check';
import React, { Profiler, useEffect } from 'react';
import * as legacyDom from 'react-dom';
import { renderToString } from 'react-dom/server';
import { queryStore, useQueryState, useQueryStates, whenIdle } from 'tracked-params';
import { beforeEach, expect, test, vi } from 'vitest';
import { takeLogs } from '../../support/console.js';
import { PAST_FAULTS } from './past-faults.js';
import { hosts } from './hosts.jsx';
import { scenario, scenarioFrom } from './scenario.js';
import { elementsOf, KEYS, leavesIn, schema, useMountRace } from './tree.jsx';

const CLIENT = 'react-dom/client';
const dom = React.startTransition && (await import(/* @vite-ignore */ CLIENT));
const { startTransition = (run) => run() } = React;

const describeOutputs = (outputs) =>
  outputs.map(({ hook, name, value }) => `${hook}(${name})=${value}`).join(' ');

const valueInUrl = (key) => new URLSearchParams(location.search).get(key) ?? '';

/** Takes longer than React works at a stretch, so that other code runs in the middle of a render. */
function Slow({ app }) {
  app.onSlowRender?.();
  work(6);
  return null;
}

function PageRace({ app }) {
  const [values] = useQueryStates(schema);
  useMountRace(app, KEYS.map((key) => values[key]).join(), () => KEYS.map(valueInUrl).join());
  return null;
}

function Page({ app, name, children }) {
  const [, set] = useQueryStates(schema);
  useEffect(() => void (app.shown = { name, set }));
  return (
    <main id={name}>
      {name === 'b' && <Slow app={app} />}
      <PageRace app={app} />
      {children}
    </main>
  );
}

function mount(host, { layout, page, switches, start }) {
  const app = {
    switches: [...switches],
    setters: [new Set(), new Set()],
    renders: [],
    effects: [],
    torn: [],
    // Not a mock: Vitest keeps those for good, and with them every app of a long run.
    derivations: 0,
    derive: (value) => (app.derivations++, value),
    useSearchParams: function useValue(key) {
      return useQueryState(key)[0] ?? '';
    },
    whereRouterIs: () => location.href,
    pathOfUrl: () => location.pathname,
    serverSearch: { hydrated: location.search, prerendered: '' }[start],
  };
  const container = document.body.appendChild(document.createElement('div'));
  const isVisible = (element) => !element.closest('[style*="display: none"]');
  app.outputs = () =>
    [...container.querySelectorAll('output')]
      .filter(isVisible)
      .map((output) => ({ ...output.dataset, value: output.textContent }));

  function onCommit() {
    const values = new Map();
    for (const { pace, name, value } of app.isMounted ? app.outputs() : []) {
      if (pace === 'router' && app.hasMountRace) continue;
      if (pace && !app.isLinkUnheard && (values.get(pace + name) ?? value) !== value)
        app.torn.push(describeOutputs(app.outputs()));
      values.set(pace + name, value);
    }
    // The race is over once `useSearchParams` shows the navigation that it was late for.
    const ofRouter = app.outputs().filter(({ pace }) => pace === 'router');
    if (ofRouter.every(({ name, value }) => value === valueInUrl(name))) app.hasMountRace = false;
  }

  // The host says first whether it has a `useSearchParams`, on which the paces depend.
  const Lazy = React.memo(({ nodes, ...above }) => elementsOf(nodes, app, above));
  const pageOf = (name) => (
    <Page key={name} app={app} name={name}>
      <Lazy nodes={page} id={name} page={name} />
    </Page>
  );
  const element = (
    <Profiler id="app" onRender={onCommit}>
      {host(app, <Lazy nodes={layout} id="layout" />, { a: pageOf('a'), b: pageOf('b') })}
    </Profiler>
  );

  let root;
  if (start !== 'afresh') {
    container.innerHTML = renderToString(element);
    root = dom.hydrateRoot(container, element);
  } else if (dom) (root = dom.createRoot(container)).render(element);
  else legacyDom.render(element, container);

  app.unmount = () => {
    if (root) root.unmount();
    else legacyDom.unmountComponentAtNode(container);
    container.remove();
    app.close?.();
  };
  return app;
}

function setSwitch(app, at, isOn) {
  app.switches[at] = isOn;
  app.setters[at].forEach((set) => set(isOn));
}

/** Each value starts with the name of the page that it is for. */
function perform(app, { type, key, at }, count, hasOnePage) {
  const { name, set } = app.shown;
  const values = { [key]: name + count };
  if (type === 'back') history.back();
  else if (type === 'switch') setSwitch(app, at, !app.switches[at]);
  else if (type === 'transition') startTransition(() => void set(values));
  else if (type === 'debounce') set(values, { limitUrlUpdates: { method: 'debounce', timeMs: 8 } });
  else if (type === 'idle') set(values, { limitUrlUpdates: whenIdle() });
  else if (type === 'outside') queryStore.write({ [key]: app.pathOfUrl().slice(1) + count });
  else if (type === 'action') startTransition(() => pause(25));
  else if (type.startsWith('link')) {
    const page = hasOnePage ? 'a' : type.at(-1);
    app.go(`/${page}?${key}=${page}${count}`);
  } else set(values, { history: type === 'push' ? 'push' : 'replace' });
}

/** With no adapter, hooks hear of a link in a microtask, and a render that is due may come first. */
function excuseTear(app) {
  app.isLinkUnheard = true;
  void Promise.resolve().then(() => (app.isLinkUnheard = false));
}

function expectUrlOnScreen(app) {
  const stale = app.outputs().filter(({ name, value }) => value !== valueInUrl(name));
  expect(describeOutputs(stale), `stale at ${location.href}`).toBe('');
  expect(`/${app.shown?.name}`).toBe(location.pathname);
  expect(document.querySelector('[aria-busy=true]:not([style*="none"] *)')).toBe(null);
}

async function whenQuiet(app) {
  await pause(2000);
  expectUrlOnScreen(app);
}

async function play(host, { canHydrate, hasOnePage }, given) {
  const { steps } = given;
  // Back must have entries of the app to go to.
  for (const idx of [...steps.keys(), steps.length]) {
    const page = hasOnePage || idx === steps.length ? 'a' : 'ab'[idx % 2];
    history.pushState(
      { idx, key: `k${idx}` },
      '',
      `/${page}?q=${page}-old${idx}&sortBy=${page}-old`,
    );
  }
  const app = mount(host, { ...given, start: canHydrate ? given.start : 'afresh' });
  let shown;
  try {
    await whenQuiet(app);
    app.isMounted = true;
    app.switches.forEach((isOn, at) => setSwitch(app, at, isOn));
    for (const [count, step] of steps.entries()) {
      const rendering = new Promise((resolve) => (app.onSlowRender = resolve));
      perform(app, step, count, hasOnePage);
      if (hasOnePage && step.type.startsWith('link') && steps[count - 1]?.gap === -1)
        excuseTear(app);
      if (step.gap === 'render') await Promise.race([rendering, pause(10)]);
      else if (step.gap >= 0) await pause(step.gap);
    }
    await whenQuiet(app);
    [0, 1].forEach((at) => setSwitch(app, at, false));
    await whenQuiet(app);
    expect(app.torn[0], `a torn commit: ${app.torn[0]}`).toBeUndefined();
    const foreign = app.effects.find(({ page, value }) => page && value && value[0] !== page);
    expect(foreign, `another page's value: ${JSON.stringify(foreign)}`).toBeUndefined();

    // The hooks still follow, and only those render that have read the key.
    // A `useSearchParams` that waited for a navigation, which never came, renders for the next one.
    for (const excused of [['useHref', 'useSearchParams'], ['useHref']]) {
      app.renders.length = 0;
      await app.shown.set({ sortBy: `${app.shown.name}-last${excused.length}` });
      await whenQuiet(app);
      const wasted = app.renders.filter(
        ({ name, hook }) => name === 'q' && !excused.includes(hook),
      );
      expect(wasted, `wasted renders: ${JSON.stringify(wasted)}`).toEqual([]);
    }
    expect(app.outputs()).toHaveLength(leavesIn([...given.layout, ...given.page]));
    shown = app.outputs();
  } finally {
    app.unmount();
  }

  const fresh = mount(host, { ...given, start: 'afresh', switches: [false, false] });
  await whenQuiet(fresh)
    .then(() => expect(fresh.outputs()).toEqual(shown))
    .finally(fresh.unmount);

  // A hook that was still subscribed would work out its result again.
  await pause(0);
  app.derivations = 0;
  queryStore.write({ q: 'after', sortBy: 'after' });
  await pause(0);
  expect(app.derivations).toBe(0);
}

const EXPECTED_LOGS = [
  // React says so of a transition of the app's that reaches more than ten hooks.
  /large number of updates inside startTransition/,
  // One process is both the server and the browser here.
  /useLayoutEffect does nothing on the server|multiple renderers/,
];

/** A write after a link or Back may come from the page that the router has left. */
function dropsIn(steps) {
  const firstLink = steps.findIndex(({ type }) => type.startsWith('link') || type === 'back');
  const later = firstLink < 0 ? [] : steps.slice(firstLink + 1);
  return later.map(
    ({ key }) => new RegExp(`"[^"]*\\b${key}\\b[^"]*" was dropped: the router has left its page`),
  );
}

function expectNoWarning(steps) {
  const expected = [...EXPECTED_LOGS, ...dropsIn(steps)];
  const [log] = takeLogs().filter((log) => !expected.some((it) => it.test(log)));
  expect(log, log).toBeUndefined();
}

const playOn = (host, abilities) => (given) =>
  simulate(given.machine, () => play(host, abilities, given)).finally(() =>
    expectNoWarning(given.steps),
  );

beforeEach(() => {
  globalThis.IS_REACT_ACT_ENVIRONMENT = false;
  vi.spyOn(window, 'scrollTo').mockImplementation(() => {});
});

test.each(hosts)(
  'with %s, the screen comes to what a fresh mount shows',
  { timeout: process.env.RUNS ? 0 : 300_000 },
  async (_, host, abilities) => {
    await fc.assert(fc.asyncProperty(scenario, playOn(host, abilities)), {
      numRuns: Number(process.env.RUNS ?? 40),
    });
  },
);

// React gives transitions their priorities in turn, and some faults show at only one of those.
const TURNS = 10;

test.runIf(dom).each(PAST_FAULTS)('%s', async (_, hostName, text) => {
  const [, host, abilities] = hosts.find(([name]) => name === hostName);
  for (let turn = 0; turn < TURNS; turn++) await playOn(host, abilities)(scenarioFrom(text));
});
