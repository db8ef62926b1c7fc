import { render } from '@testing-library/react';
import React, { StrictMode, Suspense, useState } from 'react';
import { describe, expect, test, vi } from 'vitest';
import {
  createParser,
  parseAsArrayOf,
  parseAsInteger,
  parseAsIsoDate,
  parseAsJson,
  parseAsString,
  parseAsStringLiteral,
  QueryProvider,
  useQueryState,
  useQueryStates,
} from 'tracked-params';
import { takeLogs } from '../../support/console.js';
import { event, probe, push, reactVersion, startAt } from '../../support/probe.jsx';
import { setMode } from '../../support/mode.js';

test('useQueryState reads text without a parser, and null or its default when absent', () => {
  startAt('/?q=tea');
  expect(probe(() => useQueryState('q')).value).toBe('tea');
  expect(probe(() => useQueryState('none')).value).toBe(null);
  expect(probe(() => useQueryState('none', { defaultValue: 'x' })).value).toBe('x');
  expect(probe(() => useQueryState('toString', parseAsInteger)).value).toBe(null);
});

test('with one schema of 30 keys, each component renders only for the key it read', async () => {
  const names = Array.from({ length: 30 }, (_, index) => `k${index}`);
  const schema = Object.fromEntries(names.map((name) => [name, parseAsInteger.withDefault(0)]));
  const useSchema = () => useQueryStates(schema);
  const readers = names.map((name) => probe(useSchema, (values) => values[name]));
  const writer = probe(useSchema, Object.keys);
  const all = probe(useSchema, (values) => ({ ...values }));

  await event(() => writer.set({ k3: 1, k7: 2 }));
  await push('/?k3=1&k7=2&unknown=1');
  expect(names.filter((_, index) => readers[index].renders)).toEqual(['k3', 'k7']);
  expect([readers[3].renders, writer.renders, all.renders]).toEqual([1, 0, 1]);
  expect(all.shown).toMatchObject({ k0: 0, k3: 1, k7: 2 });
});

test('values act as a plain object', () => {
  const { value } = probe(() => useQueryStates({ a: parseAsInteger.withDefault(1) }));
  expect(value).toEqual({ a: 1 });
  expect(['a' in value, 'b' in value, value.b, String(value)]).toEqual([
    true,
    false,
    undefined,
    '[object Object]',
  ]);
});

test('text is parsed only when read, and once for all readers', async () => {
  startAt('/?a=1&b=1');
  const parse = vi.fn(Number);
  const parser = createParser({ parse, serialize: String });
  const useInline = () => useQueryStates({ a: parser.withDefault(0), b: parser });
  const [first] = [1, 2, 3].map(() => probe(useInline, (values) => values.a));
  first.rerender();
  await push('/?a=1&b=2');
  await event(() => first.set({ a: 3 }));
  await event(() => first.set({ b: 4 }));
  expect(parse.mock.calls).toEqual([['1'], ['3']]);
});

test.each([
  [parseAsInteger, '7', '007'],
  [parseAsInteger.withDefault(1), '1', 'invalid'],
  [parseAsIsoDate, '2020-03-04', '2020-3-4'],
  [parseAsArrayOf(parseAsInteger), '1,2', '01,2.0'],
  [parseAsJson((value) => value), '{"a":1,"b":[2]}', '{"a":1.0,+"b":[2]}'],
])('no render when other text gives an equal value (%#)', async (parser, before, after) => {
  startAt(`/?k=${before}`);
  const component = probe(() => useQueryState('k', parser));
  await push(`/?k=${after}`);
  expect(component.renders).toBe(0);
  expect(takeLogs()).toHaveLength(after === 'invalid' ? 1 : 0);
});

test('an inline schema, default and options keep every identity', async () => {
  startAt('/?ids=1,2');
  const component = probe(
    () =>
      useQueryStates(
        {
          tags: parseAsArrayOf(parseAsString).withDefault([]),
          ids: parseAsArrayOf(parseAsInteger),
          n: parseAsInteger,
        },
        { history: 'push', urlKeys: { n: 'count' } },
      ),
    (values) => ({ ...values }),
  );
  const { value, set, shown } = component;
  component.rerender();
  expect(component.value).toBe(value);

  await event(() => set({ n: 1 }));
  expect([component.renders, location.search]).toEqual([2, '?ids=1,2&count=1']);
  expect(component.set).toBe(set);
  expect(component.shown.tags).toBe(shown.tags);
  expect(component.shown.ids).toBe(shown.ids);
});

test('useQueryState keeps the identity of an inline default and of its setter', () => {
  const component = probe(() => useQueryState('k', parseAsArrayOf(parseAsString).withDefault([])));
  const { value, set } = component;
  component.rerender();
  expect(component.value).toBe(value);
  expect(component.set).toBe(set);
});

describe('a real change is followed', () => {
  test.each([
    ['key', ({ name }) => useQueryState(name), (value) => value, (value) => value],
    [
      'urlKeys',
      ({ name }) => useQueryStates({ k: parseAsString }, { urlKeys: { k: name } }),
      (values) => values.k,
      (k) => ({ k }),
    ],
  ])('of %s, while the old setter keeps the old key', async (_, useHook, read, patch) => {
    startAt('/?a=same&b=same');
    const component = probe(useHook, read, { props: { name: 'a' } });
    const oldSet = component.set;
    component.rerender({ name: 'b' });
    await event(() => oldSet(patch('old')));
    expect(component.renders).toBe(1);
    await event(() => component.set(patch('new')));
    expect([component.shown, location.search]).toEqual(['new', '?a=old&b=new']);
  });

  test('of default, by the setter too', async () => {
    const component = probe(
      ({ n }) => useQueryState('k', parseAsInteger.withDefault(n)),
      undefined,
      { props: { n: 1 } },
    );
    const { set } = component;
    component.rerender({ n: 2 });
    expect(component.value).toBe(2);
    await event(() => set(1));
    expect([component.value, location.search]).toEqual([1, '?k=1']);
  });

  test('of parser', () => {
    startAt('/?k=1');
    const component = probe(({ parser }) => useQueryState('k', parser), undefined, {
      props: { parser: parseAsInteger },
    });
    component.rerender({ parser: parseAsStringLiteral(['1']) });
    expect(component.value).toBe('1');
  });

  test.runIf(reactVersion >= 18)('only once its transition commits', async () => {
    startAt('/?a=1&b=2');
    const never = new Promise(() => {});
    const api = {};
    function Component() {
      const [key, setKey] = useState('a');
      const [value, set] = useQueryState(key);
      if (key === 'b') throw never;
      Object.assign(api, { setKey, set });
      return value;
    }
    const { container } = render(
      <Suspense>
        <Component />
      </Suspense>,
    );
    await event(() => React.startTransition(() => api.setKey('b')));
    await push('/?a=3&b=2');
    expect(container.textContent).toBe('3');
    await event(() => api.set('4'));
    expect([container.textContent, location.search]).toEqual(['4', '?a=4&b=2']);
  });
});

test('two parsers on one key each see their own type', async () => {
  const number = probe(() => useQueryState('k', parseAsInteger));
  const text = probe(() => useQueryState('k', parseAsString));
  await event(() => number.set(5));
  expect([number.value, text.value]).toEqual([5, '5']);
  await event(() => text.set('05'));
  expect([number.value, number.renders, text.value]).toEqual([5, 1, '05']);
});

describe('an invalid value', () => {
  const usePage = () => useQueryState('page', parseAsInteger.withDefault(1));

  test('gives the default, leaves the URL alone, and warns once', async () => {
    startAt('/?page=12abc');
    const components = [1, 2].map(() => probe(usePage, undefined, { wrapper: StrictMode }));
    components[0].rerender();
    await push('/?page=12abc&other=1');
    expect([components[1].value, location.search]).toEqual([1, '?page=12abc&other=1']);
    expect(takeLogs()).toEqual([expect.stringMatching(/"12abc" for "page": not an integer/)]);
  });

  test.each(['development', 'production'])(
    'goes to onInvalid, which may set state, in %s',
    async (mode) => {
      setMode(mode);
      function Wrapper({ children }) {
        const [reports, setReports] = useState([]);
        const onInvalid = (report) => setReports((old) => [...old, report]);
        return (
          <QueryProvider onInvalid={onInvalid}>
            {children}
            {JSON.stringify(reports)}
          </QueryProvider>
        );
      }
      startAt('/?page=x');
      await event(() => probe(usePage, undefined, { wrapper: Wrapper }));
      await push('/?page=y');
      expect(JSON.parse(document.body.textContent)).toEqual([
        { key: 'page', text: 'x', cause: 'not an integer' },
        { key: 'page', text: 'y', cause: 'not an integer' },
      ]);
    },
  );

  test('is silent in production', async () => {
    setMode('production');
    const component = probe(usePage);
    await push('/?page=x');
    expect([component.value, takeLogs()]).toEqual([1, []]);
  });
});
