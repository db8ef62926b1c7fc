import { render } from '@testing-library/react';
import { memo, Suspense, useLayoutEffect } from 'react';
import { renderToString } from 'react-dom/server';
import * as api from 'tracked-params';
import { describe, expect, test, vi } from 'vitest';
import { takeLogs } from '../../support/console.js';
import {
  back,
  event,
  pass,
  probe,
  reactVersion,
  recordHistory,
  startAt,
} from '../../support/probe.jsx';

const {
  debounce,
  parseAsInteger,
  parseAsString,
  queryStore,
  throttle,
  useQueryPending,
  useQueryStates,
} = api;
const schema = {
  q: parseAsString.withOptions({ limitUrlUpdates: debounce(400) }),
  kind: parseAsString,
  page: parseAsInteger.withOptions({ history: 'push' }),
};
const set = (values, options) => event(() => queryStore.write(schema, values, options));

describe('useQueryPending', () => {
  test('is true during a debounce, for those who ask about its key, and renders only for its answer', async () => {
    vi.useFakeTimers();
    const hooks = [undefined, ['q'], ['kind']].map((keys) => probe(() => useQueryPending(keys)));
    await set({ kind: 'green' });
    for (const q of ['t', 'te', 'tea']) await set({ q });
    expect(hooks.map(({ value }) => value)).toEqual([true, true, false]);
    await pass(400);
    expect(hooks.map(({ value, renders }) => [value, renders])).toEqual([
      [false, 2],
      [false, 2],
      [false, 0],
    ]);
  });

  test('ends when Back drops the write, and never starts for one that is kept out of the URL', async () => {
    const hook = probe(useQueryPending.bind(null, undefined));
    await set({ page: 2 });
    await set({ q: 'tea' });
    await back();
    await set({ q: 'held' }, { limitUrlUpdates: throttle(Infinity) });
    expect([hook.value, hook.renders]).toEqual([false, 2]);
  });

  test('is false on a server', () => {
    const Flag = () => String(useQueryPending());
    expect(renderToString(<Flag />)).toBe('false');
    if (reactVersion < 18) takeLogs();
  });

  test.runIf(reactVersion >= 18)('is true outside a boundary while that is behind', async () => {
    const app = { screens: [] };
    const loading = new Promise((resolve) => (app.end = resolve)).then(() => (app.isLoaded = true));
    const Part = memo(({ use }) => {
      const value = use();
      useLayoutEffect(() => void app.screens.push(document.body.textContent));
      return `${value} `;
    });
    const useKind = () => useQueryStates(schema)[0].kind;
    function useRows() {
      const kind = useKind();
      if (kind && !app.isLoaded) throw loading;
      return kind;
    }
    render(
      <>
        <Part use={useKind} />
        <Part use={useQueryPending} />
        <Part use={useQueryPending.bind(null, ['q'])} />
        <api.QueryDeferred>
          <Suspense>
            <Part use={useRows} />
          </Suspense>
        </api.QueryDeferred>
      </>,
    );
    app.screens.length = 0;
    await set({ kind: 'green' });
    expect([...new Set(app.screens)]).toEqual(['green true false null ']);
    await event(app.end);
    expect(document.body.textContent).toBe('green false false green ');
  });
});

describe('one call', () => {
  test.each([
    ['the call pushes', { q: null, kind: null }, { history: 'push' }, ''],
    ['one of its keys pushes', { q: 'tea', page: 2 }, {}, '?q=tea&kind=black&page=2'],
    [
      'its keys wait unequally',
      { q: 'tea', kind: 'green' },
      { history: 'push' },
      '?q=tea&kind=green',
    ],
  ])('makes one entry, with all its keys, if %s', async (_, values, options, search) => {
    vi.useFakeTimers();
    startAt('/?q=honey&kind=black');
    const calls = recordHistory();
    await set(values, options);
    await pass(1000);
    expect(calls).toEqual([['pushState', search]]);
  });

  test('keeps its debounce if the key that pushes does not change', async () => {
    vi.useFakeTimers();
    const calls = recordHistory();
    await set({ q: 'tea', page: null });
    expect(calls).toEqual([]);
    await pass(400);
    expect(calls).toEqual([['replaceState', '?q=tea']]);
  });
});

test.each([
  ['pgae', '', true],
  ['Page', '', true],
  ['pages', '', true],
  ['curser', '?cursor=1', true],
  ['cursor', '', false],
  ['page', '', false],
  ['page2', '', false],
])('whether `resets: [%j]` at %j gets a warning: %s', async (name, search, isWarned) => {
  startAt(`/${search}`);
  const hook = probe(() =>
    useQueryStates({ q: parseAsString.withOptions({ resets: [name] }), page: parseAsInteger }),
  );
  await event(() => hook.set({ q: 'tea' }));
  expect(takeLogs()).toEqual(isWarned ? [expect.stringContaining(`"q" resets "${name}"`)] : []);
});
