// Random interleavings against a reference model, which is one object: what readers should see.
import { act, cleanup, renderHook } from '@testing-library/react';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import {
  parseAsString,
  queryStore,
  useHref,
  useQueryParams,
  useQueryReady,
  useQueryState,
  useQueryStates,
  useRemembered,
  useSettled,
} from 'tracked-params';
import { useTableParams } from 'tracked-params/tanstack-table';
import { takeLogs } from '../../support/console.js';
import { event, pass, probe } from '../../support/probe.jsx';
import { KEYS, steps } from './actions.js';

const schema = Object.fromEntries(KEYS.map((key) => [key, parseAsString]));
const present = (values) => Object.fromEntries(Object.entries(values).filter(([, value]) => value));
const inUrl = () => Object.fromEntries(new URLSearchParams(location.search));

// For each kind of reader: its hook, how it reads, and what it should get from the model.
const values = (model, keys) => keys.map((key) => model[key] ?? null);
const kinds = {
  params: [useQueryParams, (params, keys) => keys.map((key) => params[key][0] ?? null), values],
  presence: [
    useQueryParams,
    (params, keys) => keys.map((key) => key in params),
    (model, keys) => keys.map((key) => key in model),
  ],
  list: [
    useQueryParams,
    (params) => Object.keys(params).sort(),
    (model) => Object.keys(model).sort(),
  ],
  state: [
    function useFirstKey({ keys: [key = 'a'] }) {
      return useQueryState(key);
    },
    (value) => value,
    (model, [key = 'a']) => model[key] ?? null,
  ],
  states: [
    function useSchema() {
      return useQueryStates(schema);
    },
    values,
    values,
  ],
  // While it is pending, it may lag.
  settled: [
    function useSettledOrPending({ keys }) {
      const [settled, isPending] = useSettled(schema);
      const read = values(settled, keys);
      return { read: isPending ? 'pending' : read };
    },
    ({ read }) => read,
    values,
  ],
  href: [
    function useLinks() {
      return useHref(schema);
    },
    (href, [key = 'a']) => Object.fromEntries(new URLSearchParams(href({ [key]: 'link' }))),
    (model, [key = 'a']) => ({ ...model, [key]: 'link' }),
  ],
  table: [
    function useTable() {
      return useTableParams({ urlKeys: { q: 'a' }, rowCount: 5 });
    },
    ({ state }) => state.globalFilter,
    (model) => model.a ?? '',
  ],
  ready: [useQueryReady, (isReady) => isReady, () => true],
  remembered: [
    function useRememberedValues() {
      useRemembered(schema, { name: 'model', storage });
      return useQueryStates(schema);
    },
    values,
    values,
  ],
};
// Their renders follow more than the values: the waits, or the order of keys.
const uncounted = ['settled', 'href'];

const storage = {
  getItem: () => storage.text,
  setItem: (_, text) => (storage.text = text),
};

/** The browser, below the library's patch. It refuses our calls on request, and notes the rest. */
const browser = { refusals: 0 };
for (const method of ['pushState', 'replaceState']) {
  const original = History.prototype[method];
  History.prototype[method] = function (state, author, url) {
    if (!author && browser.refusals > 0) {
      browser.refusals--;
      if (browser.isSilent) return;
      throw new DOMException('Too many calls', 'SecurityError');
    }
    browser.left = inUrl();
    if (method === 'pushState') {
      browser.last = ++browser.index;
      if (!author) browser.pushes++;
    }
    original.call(this, state, '', url);
    if (method === 'pushState' || browser.revisited !== location.href) browser.revisited = null;
  };
}

async function run(steps) {
  history.pushState(null, 'app', '/start');
  Object.assign(browser, { refusals: 0, index: 0, last: 0, pushes: 0 });
  const writer = renderHook(() => [useQueryStates(schema)[1], useQueryParams()[1]]);
  const [setValues, setParams] = writer.result.current;
  writer.unmount();

  const readers = new Map();
  let model = {};
  let states = [];
  let unsettled = 0;
  let pushesAsked = 0;
  let remembered = {};
  storage.text = null;

  const isRemembering = () => [...readers.values()].some(({ kind }) => kind === 'remembered');

  function write({ patch, history }, isTyped) {
    const before = model;
    model = present({ ...model, ...patch });
    const isChoice = Object.keys(patch).some((key) => isTyped || before[key] !== model[key]);
    if (isChoice && isRemembering()) remembered = model;
    // The keys of one call can come to land apart, and each then pushes.
    if (history === 'push') pushesAsked += Object.keys(patch).length;
  }

  const instants = {
    'typed write'({ patch, history, limitUrlUpdates }) {
      unsettled++;
      setValues(patch, { history, limitUrlUpdates }).then(() => unsettled--);
      write({ patch, history }, true);
    },
    'params write'({ patch, history }) {
      setParams((current) => ({ ...current, ...patch }), history === 'replace');
      write({ patch, history });
    },
    'store write'({ patch, history }) {
      queryStore.write(patch, { history });
      write({ patch, history });
    },
    navigate({ patch, history: method, isOtherPath }) {
      const [before, after] = [inUrl(), present({ ...inUrl(), ...patch })];
      const canLand = !browser.refusals;
      const path = isOtherPath ? `${location.pathname}/next` : location.pathname;
      history[`${method}State`](null, 'app', `${path}?${new URLSearchParams(after)}`);
      if (method === 'push' && canLand) expect(browser.left, 'the entry left').toEqual(model);
      const keeps = (key) => method === 'replace' && !isOtherPath && before[key] === after[key];
      model = present(
        Object.fromEntries(KEYS.map((key) => [key, (keeps(key) ? model : after)[key]])),
      );
    },
    hide() {
      const canLand = !browser.refusals;
      dispatchEvent(new Event('pagehide'));
      if (canLand) expect(inUrl(), 'the URL of a hidden page').toEqual(model);
    },
    'spend allowance'() {
      for (let call = 0; call < 45; call++) history.replaceState(null, 'app');
    },
    refuse: ({ calls, isSilent }) => Object.assign(browser, { refusals: calls, isSilent }),
  };

  const perform = {
    event: ({ all }) =>
      event(() => {
        for (const action of all) {
          instants[action.type](action);
          states.push(model);
        }
      }),
    async go({ delta }) {
      if (browser.index + delta < 0 || browser.index + delta > browser.last) return;
      // jsdom traverses on a timer, and cancels that if a write of ours pushes in between.
      function arrive() {
        browser.index += delta;
        browser.revisited = location.href;
        states.push((model = inUrl()));
      }
      addEventListener('popstate', arrive);
      history.go(delta);
      await pass(3);
      removeEventListener('popstate', arrive);
    },
    wait: ({ ms }) => pass(ms),
    read({ slot, kind, keys }) {
      let reader = readers.get(slot);
      if (reader) reader.rerender({ keys });
      else {
        const [useHook, read, expected] = kinds[kind];
        const isBare = !Object.keys(model).length && !browser.revisited;
        if (kind === 'remembered' && isBare) states.push((model = remembered));
        reader = probe(useHook, (value, { keys }) => read(value, keys), { props: { keys } });
        readers.set(slot, Object.assign(reader, { kind, expected, tracked: [] }));
      }
      // A key that is no longer read may cause one more render, which then forgets it.
      Object.assign(reader, { keys, tracked: [...reader.tracked, keys], renders: 0 });
    },
    unmount({ slot }) {
      readers.get(slot)?.unmount();
      readers.delete(slot);
    },
  };

  function check(orderBefore) {
    const isReordered = String(Object.keys(queryStore.read())) !== orderBefore;
    for (const reader of readers.values()) {
      const { kind, expected, keys, tracked, shown, renders } = reader;
      if (shown === 'pending' && unsettled) continue;
      expect(shown, `what a ${kind} reader shows`).toEqual(expected(model, keys));
      if (uncounted.includes(kind)) continue;
      const views = states.map((state) =>
        JSON.stringify(tracked.map((keys) => expected(state, keys))),
      );
      const hasCause = new Set(views).size > 1 || (kind === 'list' && isReordered);
      // An event is one render. Only an order of keys can change again, when its write lands.
      const allowed = hasCause ? 1 + (kind === 'list') : 0;
      expect(renders, `renders of a ${kind} reader`).toBeLessThanOrEqual(allowed);
      if (renders) Object.assign(reader, { renders: 0, tracked: [keys] });
    }
  }

  for (const step of [...steps, { type: 'wait', ms: 20_000 }]) {
    const order = readers.size ? String(Object.keys(queryStore.read())) : '';
    states = [model];
    await perform[step.type](step);
    await event();
    if (readers.size) check(order);
  }
  expect({ url: inUrl(), unsettled }).toEqual({ url: model, unsettled: 0 });
  expect(browser.pushes).toBeLessThanOrEqual(pushesAsked);
}

test('no reader is stale or renders without cause, the URL converges, and promises settle', async () => {
  vi.useFakeTimers();
  await fc.assert(
    fc.asyncProperty(steps, run).afterEach(async () => {
      browser.refusals = 0;
      await act(async () => cleanup());
    }),
  );
  expect(takeLogs().filter((log) => !log.includes('The URL refused a write'))).toEqual([]);
}, 3_600_000);

test('each throttled key lands within its interval, whatever else is written', async () => {
  vi.useFakeTimers();
  const intervals = fc.tuple(...KEYS.map(() => fc.constantFrom(0, 200, 500, 1000)));
  // Slower than the browser's limit, which would hold writes back too.
  const write = fc.record({ keys: fc.subarray(KEYS), thenMs: fc.constantFrom(100, 150, 400) });
  async function play(intervals, writes) {
    history.pushState(null, 'app', '/start');
    const { set } = probe(() => useQueryStates(schema));
    const unlanded = [];
    for (const [count, { keys, thenMs }] of writes.entries()) {
      for (const key of keys) {
        const throttleMs = intervals[KEYS.indexOf(key)];
        await event(() => set({ [key]: String(count) }, { throttleMs }));
        unlanded.push({ key, count, dueAt: Date.now() + throttleMs });
      }
      await pass(thenMs);
      for (const { key, count } of unlanded.filter(({ dueAt }) => dueAt <= Date.now())) {
        expect(Number(inUrl()[key] ?? -1), key).toBeGreaterThanOrEqual(count);
      }
    }
  }
  await fc.assert(
    fc.asyncProperty(intervals, fc.array(write, { maxLength: 12 }), play).afterEach(async () => {
      await act(async () => cleanup());
      await pass(20_000);
    }),
  );
});
