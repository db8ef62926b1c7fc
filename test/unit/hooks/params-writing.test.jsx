import { describe, expect, test } from 'vitest';
import defaultExport, { useQueryParams } from 'tracked-params';
import { takeLogs } from '../../support/console.js';
import { back, event, forward, probe, push, startAt } from '../../support/probe.jsx';

const writer = () => probe(useQueryParams, () => {});

test('the hook is the default export too', () => {
  expect(defaultExport).toBe(useQueryParams);
});

describe('setParams', () => {
  test('replaces the whole query, and shows in location when it returns', async () => {
    startAt('/?old=1&a=0');
    const { set } = writer();
    await event(() => {
      set({ a: '1', b: ['x', 'y'] });
      expect(location.search).toBe('?a=1&b=x&b=y');
    });
  });

  test('pushes, or replaces when told to', async () => {
    const reader = probe(useQueryParams, (params) => params.a);
    await event(() => reader.set({ a: '1' }));
    await event(() => reader.set({ a: '2' }));
    await event(() => reader.set({ a: '3' }, true));
    await back();
    expect(reader.shown).toEqual(['1']);
    await forward();
    expect(reader.shown).toEqual(['3']);
  });

  test.each([[null], [undefined], [[]]])('removes a key for %j', async (value) => {
    startAt('/?a=1');
    const { set } = writer();
    await event(() => set({ a: value }));
    expect(location.href).toBe(location.origin + '/');
  });

  test('keeps an empty string, and writes numbers as text', async () => {
    const { set } = writer();
    await event(() => set({ a: '', n: 0, list: [1, 2] }));
    expect(location.search).toBe('?a=&n=0&list=1&list=2');
  });

  test('adds no entry for an update that changes nothing', async () => {
    startAt('/?a=%41&b=2');
    const { set } = writer();
    const { length } = history;
    await event(() => set({ b: 2, a: ['A'] }));
    await event(() => set((current) => current));
    expect([history.length, location.search]).toEqual([length, '?a=%41&b=2']);
  });

  test('keeps the path, the hash, and the bytes and places of other keys', async () => {
    startAt('/a%20b//c?sig=a%2fb%3D&x=1&flag&sp=a%20b&latin=%E9&x=2&t=1&u=0&t=2#part?x=1');
    const { set } = writer();
    await event(() => set((current) => ({ ...current, x: 'new', y: '1' })));
    expect(location.href).toBe(
      location.origin +
        '/a%20b//c?sig=a%2fb%3D&x=new&flag&sp=a%20b&latin=%E9&t=1&u=0&t=2&y=1#part?x=1',
    );
  });

  test('keeps history.state on replace', async () => {
    history.replaceState({ mine: 1 }, '');
    const { set } = writer();
    await event(() => set({ a: '1' }, true));
    expect(history.state).toEqual({ mine: 1 });
  });

  test('is not redirected by <base href>', async () => {
    startAt('/here');
    document.head.innerHTML = '<base href="/elsewhere/">';
    const { set } = writer();
    await event(() => set({ a: '1' }));
    document.head.innerHTML = '';
    expect(location.pathname + location.search).toBe('/here?a=1');
  });

  test('never changes identity', async () => {
    const reader = probe(useQueryParams, (params) => params.a);
    const { set } = reader;
    await push('/?a=1');
    reader.rerender();
    expect(reader.renders).toBe(2);
    expect(reader.set).toBe(set);
  });
});

describe('an updater', () => {
  test('chains within one event', async () => {
    startAt('/?n=0');
    const reader = probe(useQueryParams, (params) => params.n);
    await event(() => {
      reader.set(({ n }) => ({ n: String(Number(n[0]) + 1) }));
      reader.set(({ n }) => ({ n: String(Number(n[0]) + 1) }));
    });
    expect([location.search, reader.shown]).toEqual(['?n=2', ['2']]);
  });

  test('gets a change made by someone else a moment before', async () => {
    const { set } = writer();
    await event(() => {
      history.pushState(null, '', '/?theirs=1');
      set((current) => ({ ...current, ours: [...current.ours, '2'] }));
    });
    expect(location.search).toBe('?theirs=1&ours=2');
  });

  test('subscribes to nothing, even through the outer params', async () => {
    startAt('/?a=1');
    const component = writer();
    await event(() => component.set((current) => ({ ...current, b: component.value.a })));
    await push('/?a=2&b=3&c=4');
    expect(component.renders).toBe(0);
  });

  test('may mutate what it is given', async () => {
    startAt('/?tag=a&gone=1');
    const { set } = writer();
    await event(() =>
      set((current) => {
        current.tag.push('b');
        delete current.gone;
        return current;
      }),
    );
    expect(location.search).toBe('?tag=a&tag=b');
  });

  test('that throws is logged, changes nothing, and leaves tracking on', async () => {
    startAt('/?a=1');
    const component = writer();
    await event(() =>
      component.set((current) => {
        current.a.push('2');
        throw new Error('broken updater');
      }),
    );
    expect(takeLogs()).toEqual([expect.stringContaining('broken updater')]);
    expect([location.search, component.value.a]).toEqual(['?a=1', ['1']]);
    await push('/?a=2');
    expect(component.renders).toBe(1);
  });
});

test('a long query warns once, and one past 1 MiB is refused', async () => {
  const reader = probe(useQueryParams, (params) => params.big[0]?.length);
  await event(() => reader.set({ big: 'x'.repeat(7995) }));
  expect(takeLogs()).toEqual([]);
  await event(() => reader.set({ big: 'x'.repeat(7996) }));
  await event(() => reader.set({ big: 'x'.repeat(9000) }));
  expect(takeLogs()).toEqual([expect.stringContaining('8,000')]);

  await event(() => reader.set({ big: 'é'.repeat(200_000) }));
  expect(takeLogs()).toEqual([expect.stringMatching(/"big".*1 MiB/)]);
  expect([reader.shown, location.search.length]).toEqual([9000, 9005]);
});
