// App code treats a hook's values as it treats any React state.
import { act, render } from '@testing-library/react';
import React, { memo, useEffect, useLayoutEffect, useState } from 'react';
import { describe, expect, test, vi } from 'vitest';
import {
  createLoader,
  createMultiParser,
  createParser,
  memorySource,
  parseAsArrayOf,
  parseAsInteger,
  parseAsIsoDate,
  parseAsJson,
  parseAsNativeArrayOf,
  parseAsString,
  QueryProvider,
  useFilters,
  useQueryParams,
  useQueryState,
  useQueryStates,
  useQuerySync,
  useUrlState,
} from 'tracked-params';
import { takeLogs } from '../../support/console.js';
import { back, event, probe, push, reactVersion, startAt } from '../../support/probe.jsx';

const strings = parseAsArrayOf(parseAsString);
const json = parseAsJson((value) => value);
const filter = { filter: { label: 'Tags' } };

/** Each hook as `[tags, setTags]`, for a list with this default. */
const listHooks = (empty) => {
  const schema = { tags: strings.withDefault(empty).withOptions(filter) };
  const defaults = { tags: empty };
  return Object.entries({
    useQueryParams: function useTags() {
      const [params, set] = useQueryParams();
      return [params.tags, (tags) => set({ tags })];
    },
    useQueryState: function useTags() {
      return useQueryState('tags', schema.tags);
    },
    useQueryStates: function useTags() {
      const [values, set] = useQueryStates(schema);
      return [values.tags, (tags) => set({ tags })];
    },
    useFilters: function useTags() {
      const [, set] = useQueryStates(schema);
      return [useFilters(schema).active[0]?.value ?? [], (tags) => set({ tags })];
    },
    useUrlState: function useTags() {
      const { urlState, setUrl } = useUrlState(defaults);
      return [urlState.tags, (tags) => setUrl({ tags })];
    },
    useQuerySync: function useTags() {
      const [local, setLocal] = useState({ tags: [] });
      useQuerySync(schema, local, setLocal, { history: 'push' });
      return [local.tags, (tags) => setLocal({ tags })];
    },
  });
};

describe.each(listHooks([]).map(([name], index) => [name, index]))('%s', (name, index) => {
  async function mount(count, empty = []) {
    const [, useTags] = listHooks(empty)[index];
    const hooks = Array.from({ length: count }, () => probe(useTags, String));
    await event();
    return hooks;
  }
  const inUrl = () =>
    decodeURIComponent(location.search)
      .match(/\b[a-z]\b/g)
      ?.join() ?? '';

  test.each([
    ['a copy', (tags) => [...tags]],
    ['the same array', (tags) => tags],
  ])('pushing to a list and setting %s shows on screen, from its default too', async (_, pass) => {
    const empty = [];
    const [hook, other] = await mount(2, empty);
    for (const [item, expected] of [
      ['a', 'a'],
      ['b', 'a,b'],
    ]) {
      await event(() => (hook.value.push(item), hook.set(pass(hook.value))));
      expect([hook.shown, other.shown, inUrl()]).toEqual([expected, expected, expected]);
    }
    await push('/');
    expect([hook.shown, other.shown, empty]).toEqual(['', '', []]);
  });

  test('sorting a list changes no other reader’s', async () => {
    const [writer] = await mount(1);
    await event(() => writer.set(['b', 'a']));
    const [sorter, other] = await mount(2);
    sorter.value.sort();
    other.rerender();
    await event();
    expect(other.shown).toBe('b,a');
    expect((await mount(1))[0].shown).toBe('b,a');
  });

  test.skipIf(name === 'useFilters')('a set that changes no text undoes a mutation', async () => {
    const [hook] = await mount(1);
    await event(() => (hook.value.push('x'), hook.set([])));
    hook.rerender();
    expect(hook.shown).toBe('');
    await event(() => hook.set(['a']));
    await event(() => (hook.value.push('b'), hook.set([...hook.value]), hook.set(['a'])));
    expect([hook.shown, inUrl()]).toEqual(['a', 'a']);
  });
});

describe('a default', () => {
  test.each([
    ['date', parseAsIsoDate, () => new Date(5000), (date) => date.setUTCFullYear(2020)],
    ['nested object', json, () => ({ a: { b: 1 }, c: undefined }), (value) => value.a.b++],
    [
      'set',
      createMultiParser({ parse: (texts) => new Set(texts), serialize: (set) => [...set] }),
      () => new Set(['a']),
      (set) => set.add('b'),
    ],
  ])(
    'that is a %s can be mutated and set, and comes back whole',
    async (_, parser, make, mutate) => {
      const schema = { k: parser.withDefault(make()) };
      const hook = probe(() => useQueryState('k', schema.k));
      mutate(createLoader(schema)('').k);
      expect(hook.value).toEqual(make());
      await event(() => (mutate(hook.value), hook.set(hook.value)));
      expect(location.search).toMatch(/^\?k=/);
      await event(() => hook.set(null));
      expect([hook.value, schema.k.defaultValue]).toEqual([make(), make()]);
    },
  );

  test('keeps its identity if its parser looks it up, or no link can hold it', () => {
    const rows = [{ id: 'a' }];
    const all = { id: '' };
    const row = createParser({
      parse: (id) => rows.find((row) => row.id === id),
      serialize: ({ id }) => id,
    });
    const schema = {
      one: row.withDefault(rows[0]),
      many: parseAsArrayOf(row).withDefault(rows),
      any: row.withDefault(all),
    };
    const { one, many, any } = probe(() => useQueryStates(schema)).value;
    expect([one === rows[0], many[0] === rows[0], any === all]).toEqual([true, true, true]);
  });

  test('that is the time of each render is one day', () => {
    let now = 0;
    const hook = probe(() => useQueryState('day', parseAsIsoDate.withDefault(new Date(now++))));
    const { value } = hook;
    hook.rerender();
    expect(hook.value).toBe(value);
  });
});

describe('an updater', () => {
  test('gets a plain copy, which it may change', async () => {
    const schema = { page: parseAsInteger, tags: parseAsNativeArrayOf(parseAsString) };
    const typed = probe(() => useQueryStates(schema), JSON.stringify);
    const state = probe(() => useUrlState({ sizes: [1] }));
    await event(() => typed.set((values) => Object.assign(structuredClone(values), { page: 2 })));
    await event(() => typed.set((values) => (values.tags.push('a'), values)));
    await event(() =>
      state.value.setUrl(
        (values, defaults) => (defaults.sizes.pop(), values.sizes.push(2), values),
      ),
    );
    expect(decodeURIComponent(location.search)).toBe('?page=2&tags=a&sizes=[1,2]');
    expect(typed.shown).toBe('{"page":2,"tags":["a"]}');
    await event(() => state.value.reset());
    expect(state.value.urlState.sizes).toEqual([1]);
  });

  test.each([true, false])(
    'that passes a list along leaves it be (readBack: %s)',
    async (readBack) => {
      startAt('?tags=b,a');
      const schema = { page: parseAsInteger, tags: strings };
      const hook = probe(
        () => useQueryStates(schema, { readBack }),
        ({ tags, page }) => [tags.sort(), page],
      );
      const [tags] = hook.shown;
      await event(() => hook.set((values) => ({ ...values, page: 2 })));
      expect([hook.shown[0] === tags, hook.shown[1]]).toEqual([true, 2]);
    },
  );
});

describe('in one event', () => {
  const schema = { a: parseAsString, b: parseAsString };
  const hooks = Object.entries({
    useQueryParams: function usePair() {
      const [params, set] = useQueryParams();
      return [params, (patch) => set((current) => ({ ...current, ...patch }))];
    },
    useQueryStates: function usePair() {
      return useQueryStates(schema);
    },
    useUrlState: function usePair() {
      const { urlState, setUrl } = useUrlState({ a: '', b: '' });
      return [urlState, setUrl];
    },
  });

  describe.each(hooks)('%s', (_, usePair) => {
    test.each([[[]], [['a']], [['b']], [['a', 'b']]])(
      'swaps two keys, having read %j',
      async (read) => {
        startAt('?a=0&b=0');
        const hook = probe(usePair, (values) => read.map((key) => String(values[key])));
        await push('?a=1&b=2');
        const { value: values, set } = hook;
        await event(() => (set({ a: values.b }), set({ b: values.a })));
        expect([location.search, String(hook.value.a)]).toEqual(['?a=2&b=1', '2']);
      },
    );

    test('a read that its own write has outdated causes a render', async () => {
      startAt('?a=1');
      const hook = probe(usePair, () => {});
      let read;
      await event(() => (hook.set({ a: '2' }), (read = String(hook.value.a))));
      expect([read, hook.renders, String(hook.value.a)]).toEqual(['1', 1, '2']);
    });

    test('a test that reads after a synchronous act sees its write', async () => {
      const hook = probe(usePair, () => {});
      act(() => void hook.set({ a: '1' }));
      expect([String(hook.value.a), hook.renders]).toEqual(['1', 0]);
      await event();
    });

    test('a render sees the writes, in a key that it reads for the first time', async () => {
      const commits = [];
      function Component() {
        const [values, set] = usePair();
        const [isOpen, setOpen] = useState(false);
        useLayoutEffect(() => void (isOpen && commits.push(text)));
        const text = isOpen && String(values.a);
        return <button onClick={() => (set({ a: '1' }), setOpen(true))}>{text}</button>;
      }
      const { container } = render(<Component />);
      await event(() => container.firstChild.click());
      expect(commits).toEqual(['1']);
    });

    test('the Proxy can be frozen, and then never changes', async () => {
      startAt('?a=1&b=2');
      const hook = probe(usePair, () => {});
      const frozen = Object.freeze(hook.value);
      await event(() => hook.set({ b: '3' }));
      expect(Object.isFrozen(frozen)).toBe(true);
      expect(Object.entries(frozen).join(' ')).toBe('a,1 b,2');
      expect([String(hook.value.b), hook.renders]).toEqual(['3', 1]);
    });

    test('a saved spread undoes a write', async () => {
      startAt('?a=1&b=2');
      const hook = probe(usePair, () => {});
      const saved = { ...hook.value };
      await event(() => hook.set({ b: '3' }));
      await event(() => hook.set(saved));
      expect(location.search).toBe('?a=1&b=2');
    });
  });

  test.each([['useQueryParams', useQueryParams], ...hooks.slice(1)])(
    '%s warns of an undo by a saved Proxy',
    async (_, usePair) => {
      startAt('?a=1&b=2');
      const hook = probe(
        () => usePair(),
        () => {},
      );
      const saved = hook.value;
      await event(() => hook.set({ a: '1', b: '3' }));
      await event(() => hook.set(saved));
      expect(takeLogs()).toEqual([expect.stringMatching(/"b".*\{ \.\.\.values \}.*track: 'all'/)]);
    },
  );
});

test('a frozen Proxy of params still gives an empty array for an absent key', () => {
  expect(Object.freeze(probe(useQueryParams).value).absent).toEqual([]);
});

describe('the text decides what has changed, and not eq', () => {
  class Point {
    #text;
    constructor(text) {
      this.#text = text;
    }
    show = () => this.#text;
  }

  test.each([
    [
      'a shallow eq',
      () => ({ parse: (text) => ({ deep: [text] }), eq: (a, b) => a.deep === b.deep }),
    ],
    ['no serialize', () => ({ parse: (text) => new Map([[text, new URL(`a:${text}`)]]) })],
    ['private fields', () => ({ parse: (text) => new Point(text) })],
  ])('an inline parser with %s gives one value for each text', async (_, makeParser) => {
    startAt('?k=1');
    const seen = [];
    const hook = probe(() => {
      const [value] = useQueryState('k', makeParser());
      const [, setCount] = useState(0);
      useEffect(() => void (seen.push(value) < 9 && setCount(seen.length)), [value]);
    });
    hook.rerender();
    await push('?k=2');
    expect(seen).toHaveLength(2);
  });

  test.each([
    [{ ...strings, eq: () => true }, ['x', 'y'], ['y', 'x']],
    [json, { a: 1, b: 2 }, { b: 2, a: 1 }],
  ])('another order is another value (%#)', async (parser, first, second) => {
    const hook = probe(() => useQueryState('k', parser), JSON.stringify);
    await event(() => hook.set(first));
    await event(() => hook.set(second));
    expect(hook.shown).toBe(JSON.stringify(second));
  });

  test.each(['?k=1', '?'])(
    'an inline parser gives the row of a reloaded table, at %s',
    (search) => {
      startAt(search);
      const useRow = ({ rows }) =>
        useQueryState('k', {
          parse: (id) => rows[id],
          serialize: (row) => row.id,
          defaultValue: rows[1],
        });
      const hook = probe(useRow, undefined, { props: { rows: { 1: { id: '1', name: 'old' } } } });
      const rows = { 1: { id: '1', name: 'new' } };
      hook.rerender({ rows });
      expect(hook.value).toBe(rows[1]);
    },
  );

  test('a render parses nothing, and asks no eq, for a shared schema', () => {
    startAt('?k=1');
    const parser = { parse: vi.fn((text) => [text]), serialize: String, eq: vi.fn() };
    const hook = probe(() => useQueryState('k', parser));
    parser.parse.mockClear();
    hook.rerender();
    expect([parser.parse.mock.calls, parser.eq.mock.calls]).toEqual([[], []]);
  });

  test('a parser that returns its texts cannot have them changed for others', async () => {
    await push('?k=b&k=a');
    probe(() => useQueryState('k', { type: 'multi', parse: (texts) => texts })).value.sort();
    expect(probe(useQueryParams).value.k).toEqual(['b', 'a']);
    await back();
  });
});

test.runIf(reactVersion >= 19).each(['inside', 'outside'])(
  'with the hook %s, <Activity> shows a memoised child with the new value alone',
  async (place) => {
    startAt('?a=old');
    const commits = [];
    const Child = memo(({ params }) => {
      const [a] = params.a;
      useLayoutEffect(() => void commits.push(a));
      return a;
    });
    const Owner = memo(() => <Child params={useQueryParams()[0]} />);
    const Inside = ({ mode }) => (
      <React.Activity mode={mode}>
        <Owner />
      </React.Activity>
    );
    function Outside({ mode }) {
      const [params] = useQueryParams();
      return (
        <React.Activity mode={mode}>
          <Child params={params} />
        </React.Activity>
      );
    }
    const App = place === 'inside' ? Inside : Outside;
    const { rerender } = render(<App mode="visible" />);
    await event(() => rerender(<App mode="hidden" />));
    await push('?a=new');
    await event(() => rerender(<App mode="visible" />));
    expect(commits).toEqual(['old', 'new']);
  },
);

test.each([
  [
    'useQueryState',
    function useSearch() {
      const [, set] = useQueryState('n', parseAsInteger);
      return (options) => set(1, options);
    },
  ],
  [
    'useUrlState',
    function useSearch() {
      const { setUrl } = useUrlState({ n: 0 });
      return (options) => setUrl({ n: 1 }, options);
    },
  ],
])('%s: shallow: false loads an unchanged query once, on the same entry', async (_, useSearch) => {
  const source = memorySource('?n=1');
  const write = vi.spyOn(source, 'write');
  const wrapper = ({ children }) => <QueryProvider source={source}>{children}</QueryProvider>;
  const search = probe(useSearch, undefined, { wrapper }).value;
  await event(() => search({ history: 'push' }));
  await event(() => search({ history: 'push', shallow: false }));
  expect(write.mock.calls).toEqual([
    ['?n=1', expect.objectContaining({ history: 'replace', shallow: false })],
  ]);

  // With no router, there is nothing to do.
  startAt('?n=1');
  const { length } = history;
  const plain = probe(useSearch).value;
  await event(() => plain({ history: 'push', shallow: false }));
  expect([location.search, history.length]).toEqual(['?n=1', length]);
});
