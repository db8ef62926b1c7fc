import { StrictMode, useState } from 'react';
import { expect, test } from 'vitest';
import {
  parseAsBoolean,
  parseAsInteger,
  parseAsString,
  queryStore,
  useQuerySync,
} from 'tracked-params';
import { takeLogs } from '../../support/console.js';
import { back, event, probe, push, recordHistory, replace, startAt } from '../../support/probe.jsx';

const schema = {
  q: parseAsString.withDefault('').withOptions({ resets: ['page'] }),
  page: parseAsInteger.withDefault(1),
  open: parseAsBoolean,
};
const empty = { q: '', page: 1, open: null, local: 'kept' };

async function mount({ initial, options, adjust = (values) => values, wrapper } = {}) {
  const log = { changes: [], readiness: [] };
  function useSynced() {
    const [values, setValues] = useState({ ...empty, ...initial });
    const onChange = (next) => (log.changes.push(next), setValues(adjust(next)));
    const { ready } = useQuerySync(schema, values, onChange, options);
    log.readiness.push([ready, values.page]);
    return [values, (patch) => setValues((old) => ({ ...old, ...patch }))];
  }
  const hook = probe(useSynced, undefined, { wrapper });
  await event();
  return Object.assign(hook, log);
}

test.each([undefined, StrictMode])(
  'on mount the link wins for the keys it has, and no entry is added',
  async (wrapper) => {
    startAt('?page=0&open=false');
    const calls = recordHistory();
    const initial = { q: 'tea', page: 5, open: true };
    const hook = await mount({ initial, options: { history: 'push' }, wrapper });
    expect(hook.changes).toEqual([{ q: 'tea', page: 0, open: false, local: 'kept' }]);
    expect(calls).toEqual([['replaceState', '?page=0&open=false&q=tea']]);
    expect([...new Set(hook.readiness.map(String))]).toEqual(['false,5', 'true,0']);
  },
);

test('a local change is one write and one render, and does not come back', async () => {
  const hook = await mount({ options: { history: 'push' } });
  const calls = recordHistory();
  await event(() => hook.set({ page: 0, open: false }));
  await replace('?page=0&open=false&unrelated=1');
  expect(calls[0]).toEqual(['pushState', '?page=0&open=false']);
  expect([calls.length, hook.renders, hook.changes]).toEqual([2, 1, []]);
});

test('a key that leaves the URL goes back to its default, without a write', async () => {
  const hook = await mount({ options: { history: 'push' } });
  await event(() => hook.set({ q: 'tea', open: true }));
  const calls = recordHistory();
  await back();
  expect([hook.changes, calls]).toEqual([[empty], []]);
});

test('a key that another resets changes locally too', async () => {
  startAt('?page=3');
  const hook = await mount();
  await event(() => hook.set({ q: 'tea' }));
  expect([hook.value.page, location.search]).toEqual([1, '?q=tea']);
});

test('changes to both sides in one event are both kept', async () => {
  const hook = await mount();
  await event(() => {
    hook.set({ open: true });
    queryStore.write({ page: '2' });
  });
  expect([hook.value, location.search]).toEqual([
    { ...empty, page: 2, open: true },
    '?page=2&open=true',
  ]);
});

test('an owner that corrects a link amends its entry', async () => {
  const adjust = (values) => ({ ...values, page: Math.min(values.page, 9) });
  await mount({ adjust, options: { history: 'push' } });
  const calls = recordHistory();
  await push('?page=50');
  expect(calls.slice(1)).toEqual([['replaceState', '?page=9']]);
});

test('an owner that has yet to take a value is not given its old one again', async () => {
  const hook = await mount({ adjust: () => empty });
  await push('?page=2');
  await push('?page=2&open=true');
  expect(hook.changes[1]).toEqual({ ...empty, page: 2, open: true });
});

test.each([NaN, '', undefined, 1.2])('a field holding %j is left alone', async (page) => {
  startAt('?page=3');
  const hook = await mount();
  await event(() => hook.set({ page }));
  expect([hook.value.page, location.search]).toEqual([page, page === 1.2 ? '?page=1' : '']);
});

test('a value that cannot be written is logged once, and the others are written', async () => {
  const hook = await mount();
  await event(() => hook.set({ page: Infinity, open: true }));
  hook.rerender();
  expect(location.search).toBe('?open=true');
  expect(takeLogs()).toEqual([expect.stringContaining('Cannot write "page"')]);
});

test('an invalid value in the link gives the default, and stays there', async () => {
  startAt('?page=x');
  const hook = await mount({ initial: { page: 5 } });
  expect([hook.value.page, location.search]).toEqual([1, '?page=x']);
  expect(takeLogs()).toEqual([expect.stringContaining('Invalid value "x" for "page"')]);
});
