import { waitFor } from '@testing-library/react';
import { StrictMode } from 'react';
import { beforeEach, expect, test } from 'vitest';
import * as p from 'tracked-params';
import { takeLogs } from '../../support/console.js';
import { back, event, forward, probe, push, recordHistory, startAt } from '../../support/probe.jsx';

const { useQueryStates, useRemembered } = p;
const schema = {
  q: p.parseAsString.withOptions({
    aliases: ['s'],
    history: 'push',
    limitUrlUpdates: p.debounce(9e6),
  }),
  tags: p.parseAsArrayOf(p.parseAsString),
  n: p.parseAsInteger,
};

beforeEach(() => localStorage.clear());

async function open(url, options) {
  startAt(url);
  function useFilters() {
    useRemembered(schema, { name: 'filters', ...options });
    return useQueryStates({ ...schema, other: p.parseAsString }, options);
  }
  const hook = probe(useFilters, ({ q, tags, n }) => [q, tags, n], { wrapper: StrictMode });
  await event();
  return hook;
}

// What is saved is stored data. Add to this table, but never change a row: each must read for ever.
test.each([
  ['?q=green+tea&tags=a,b%252Cc&n=2', {}, ['green tea', ['a', 'b,c'], 2]],
  ['?t.n=2', { prefix: 't.' }, [null, null, 2]],
])(
  '%s is saved, and restored by a replace that keeps other keys',
  async (saved, options, values) => {
    const first = await open('/?other=1', options);
    const [q, tags, n] = values;
    await event(() => first.set({ q, tags, n }));
    await event(first.unmount);
    expect(localStorage.getItem('filters')).toBe(saved);

    const calls = recordHistory();
    const second = await open('/?utm_source=1', options);
    expect(second.shown).toEqual(values);
    expect(calls.slice(1)).toEqual([['replaceState', `?utm_source=1&${saved.slice(1)}`]]);
  },
);

test.each(['?n=5', '?s=alias', '?x&amp;n=5', '?page=3', '?fbclid=1&page=3'])(
  'the link %s restores and overwrites nothing',
  async (link) => {
    localStorage.setItem('filters', '?tags=mine');
    const hook = await open(link);
    expect([hook.shown[1], location.search]).toEqual([null, link]);
    await push('?n=6');
    await event(() => hook.set({ other: 'a' }));
    expect(localStorage.getItem('filters')).toBe('?tags=mine');
  },
);

test('campaign tags, retained keys and what another memory restored leave a link bare', async () => {
  localStorage.setItem('filters', '?n=2');
  localStorage.setItem('view', '?view=grid');
  localStorage.setItem('late', '?late=1');
  startAt('/?gclid=1&amp;utm_medium=mail&lang=de');
  const wrapper = ({ children }) => <p.QueryProvider retain={['lang']} children={children} />;
  function useBoth() {
    useRemembered(schema, { name: 'filters' });
    useRemembered({ view: p.parseAsString }, { name: 'view' });
  }
  probe(useBoth, undefined, { wrapper });
  await event();
  probe(() => useRemembered({ late: p.parseAsString }, { name: 'late' }), undefined, { wrapper });
  await event();
  expect(location.search).toBe('?gclid=1&amp;utm_medium=mail&lang=de&n=2&view=grid&late=1');
});

test('cleared filters stay cleared', async () => {
  localStorage.setItem('filters', '?n=2');
  const hook = await open('/');
  await event(() => hook.set(null));
  await event(hook.unmount);
  expect((await open('/')).shown).toEqual([null, null, null]);
});

test.each([
  ['{"n":2}', ''],
  ['?n=two&tags=a&admin=1', '?tags=a'],
])('of %s in storage, only valid values of the schema are restored', async (saved, search) => {
  localStorage.setItem('filters', saved);
  await open('/');
  expect([location.search, localStorage.getItem('filters')]).toEqual([search, saved]);
});

test('storage that is blocked or full breaks nothing', async () => {
  const refuse = () => {
    throw new DOMException('No', 'SecurityError');
  };
  const hook = await open('/', { storage: { getItem: refuse, setItem: refuse } });
  await event(() => hook.set({ n: 2 }));
  expect([hook.shown[2], location.search]).toEqual([2, '?n=2']);
  expect(new Set(takeLogs().map((log) => log.includes('storage for "filters"')))).toEqual(
    new Set([true]),
  );
});

const stored = () => localStorage.getItem('filters');

test('Back undoes a saved choice, also after a reload, and Forward makes it again', async () => {
  const hook = await open('/');
  await event(() => hook.set({ n: 1 }, { history: 'push' }));
  await event(() => hook.set({ n: 2 }, { history: 'push' }));
  await back();
  expect(stored()).toBe('?n=1');
  await event(hook.unmount);
  await open('/?n=1');
  await back();
  expect(stored()).toBe('');
  await forward();
  expect(stored()).toBe('?n=1');
});

test('Back and Forward over someone’s link overwrite nothing', async () => {
  localStorage.setItem('filters', '?n=1');
  await open('/');
  await push('?n=5');
  for (const move of [back, forward]) {
    await move();
    expect(stored()).toBe('?n=1');
  }
});

test('Back to another page undoes no choice', async () => {
  startAt('/home');
  await push('/list');
  const hook = await open('/list');
  await event(() => hook.set({ n: 1 }));
  await back();
  await waitFor(() => expect(hook.shown[2]).toBe(null));
  expect(stored()).toBe('?n=1');
});
