import { beforeEach, describe, expect, test, vi } from 'vitest';
import {
  createMultiParser,
  debounce,
  defaultRateLimit,
  memorySource,
  parseAsInteger,
  parseAsString,
  QueryProvider,
  throttle,
  useQueryParams,
  useQueryState,
  useQueryStates,
} from 'tracked-params';
import { takeLogs } from '../../support/console.js';
import {
  back,
  event,
  pass,
  probe,
  push,
  recordHistory,
  replace,
  startAt,
} from '../../support/probe.jsx';

const schema = { q: parseAsString, n: parseAsInteger.withDefault(0) };
const mount = (options, wrapper) =>
  probe(
    () => useQueryStates(schema, options),
    (values) => ({ ...values }),
    { wrapper },
  );
const provider =
  (props) =>
  ({ children }) => <QueryProvider {...props}>{children}</QueryProvider>;

test.each([
  [{ n: 2 }, '?q=a&n=2&other=%7e'],
  [{ q: null, n: undefined }, '?n=1&other=%7e'],
  [{ q: '', n: 0 }, '?q=&other=%7e'],
  [{ unknown: 1 }, '?q=a&n=1&other=%7e'],
  [null, '?other=%7e'],
  [() => null, '?other=%7e'],
  [(current) => ({ ...current, n: current.n + 1 }), '?q=a&n=2&other=%7e'],
])('setting %j merges, and resolves to the resulting query', async (update, expected) => {
  startAt('/?q=a&n=1&other=%7e');
  const { set } = mount();
  let promise;
  await event(() => (promise = set(update)));
  expect(location.search).toBe(expected);
  expect([...(await promise)]).toEqual([...new URLSearchParams(expected)]);
});

test('all setters in one event make one history write, and one render', async () => {
  const [n, q] = [probe(() => useQueryState('n', schema.n)), probe(() => useQueryState('q'))];
  const both = mount();
  const calls = recordHistory();
  await event(() => {
    n.set((old) => old + 1);
    n.set((old) => old + 1, { history: 'push' });
    q.set('tea');
  });
  expect(calls).toEqual([['pushState', '?n=2&q=tea']]);
  expect([both.shown, both.renders]).toEqual([{ q: 'tea', n: 2 }, 1]);
});

test('a write that changes nothing, or is undone in its event, makes no call', async () => {
  const { set } = mount({ history: 'push' });
  const calls = recordHistory();
  await event(() => set({ n: 0 }));
  await event(() => [set({ n: 1 }), set({ n: 0 })]);
  expect(calls).toEqual([]);
});

test('an updater subscribes to nothing', async () => {
  const writer = probe(
    () => useQueryStates(schema),
    () => {},
  );
  await event(() => writer.set(({ n }) => ({ n: n + 1 })));
  await push('/?n=5');
  expect(writer.renders).toBe(0);
});

test('a value that cannot be written throws, and nothing changes', async () => {
  const component = mount();
  expect(() => component.set({ q: 'a', n: Infinity })).toThrow(/Cannot write "n": Infinity/);
  expect(() => component.set({ q: 'x'.repeat(2 ** 20) })).toThrow(/"q".*1 MiB/);
  await event();
  expect([location.search, component.renders]).toEqual(['', 0]);
});

test('a multi parser writes a repeated key', async () => {
  const parser = createMultiParser({
    parse: (texts) => new Set(texts),
    serialize: (set) => [...set],
  });
  const component = probe(() => useQueryState('k', parser));
  await event(() => component.set(new Set(['a', 'b'])));
  expect([location.search, component.value]).toEqual(['?k=a&k=b', new Set(['a', 'b'])]);
});

describe('options', () => {
  const levels = ['provider', 'hook', 'parser', 'call'];

  test.each(
    levels.flatMap((level) => [
      [level, 'push', 'replace'],
      [level, 'replace', 'push'],
    ]),
  )('the %s beats the levels below it (%s)', async (level, wanted, other) => {
    const [defaultOptions, hook, parser, call] = levels.map((_, index) => ({
      history: [other, wanted, undefined][Math.sign(index - levels.indexOf(level)) + 1],
    }));
    const { set } = probe(
      () => useQueryStates({ q: parseAsString.withOptions(parser) }, hook),
      undefined,
      {
        wrapper: provider({ defaultOptions }),
      },
    );
    const calls = recordHistory();
    await event(() => set({ q: 'a' }, call));
    expect(calls).toEqual([[`${wanted}State`, '?q=a']]);
  });

  test('clearOnDefault: false keeps a default in the URL', async () => {
    const { set } = mount({ clearOnDefault: false });
    await event(() => set({ n: 0 }));
    expect(location.search).toBe('?n=0');
  });

  test('scroll goes to the top, only when asked', async () => {
    const scrollTo = vi.spyOn(window, 'scrollTo').mockImplementation(() => {});
    const { set } = mount();
    await event(() => set({ n: 1 }));
    await event(() => set({ n: 2 }, { scroll: true }));
    expect(scrollTo.mock.calls).toEqual([[0, 0]]);
  });

  test('processUrlSearchParams has the last word for every hook, and keeps bytes', async () => {
    startAt('/?z=%7e');
    const wrapper = provider({ processUrlSearchParams: (params) => (params.sort(), params) });
    const [typed, untyped] = [mount({}, wrapper), probe(useQueryParams, () => {}, { wrapper })];
    await event(() => typed.set({ q: 'a' }));
    await event(() => untyped.set((current) => ({ ...current, b: '1' })));
    expect(location.search).toBe('?b=1&q=a&z=%7e');
  });
});

describe('limitUrlUpdates', () => {
  beforeEach(() => void vi.useFakeTimers());
  const debounced = { limitUrlUpdates: debounce(300) };

  test('debounce shows values at once, and writes once they rest', async () => {
    const component = mount(debounced);
    const calls = recordHistory();
    const settled = vi.fn();
    for (const q of ['a', 'ab', 'abc']) {
      await event(() => component.set({ q }).then((params) => settled(String(params))));
      expect(component.shown.q).toBe(q);
      await pass(280);
    }
    expect([calls, settled.mock.calls]).toEqual([[], []]);
    await pass(20);
    expect(calls).toEqual([['replaceState', '?q=abc']]);
    expect([settled.mock.calls.flat(), component.renders]).toEqual([
      ['q=abc', 'q=abc', 'q=abc'],
      3,
    ]);
  });

  test('a debounced key does not hold up another, nor go early with it', async () => {
    const { set } = mount();
    await event(() => [set({ q: 'a' }, debounced), set({ n: 1 })]);
    expect(location.search).toBe('?n=1');
    await pass(300);
    expect(location.search).toBe('?n=1&q=a');
  });

  test.each([[{ limitUrlUpdates: throttle(500) }], [{ throttleMs: 500 }]])(
    '%j writes at once, and then at that pace',
    async (options) => {
      await pass(100_000);
      const { set } = mount(options, provider({ defaultOptions: debounced }));
      const calls = recordHistory();
      for (let n = 1; n <= 10; n++) {
        await event(() => set({ n }));
        await pass(100);
      }
      expect(calls.map(([, search]) => search)).toEqual(['?n=1', '?n=5', '?n=10']);
    },
  );

  test('defaultRateLimit overrides a debounce, and supersedes its write', async () => {
    const component = mount(debounced);
    await event(() => component.set({ q: 'abc' }));
    await event(() => component.set({ q: 'now' }, { limitUrlUpdates: defaultRateLimit }));
    expect(location.search).toBe('?q=now');
    await pass(1000);
    expect(location.search).toBe('?q=now');
  });

  test('an endless throttle keeps a value out of the URL until the page is left', async () => {
    const component = mount({ throttleMs: Infinity });
    await event(() => component.set({ q: 'a' }));
    await pass(100_000);
    expect([component.shown.q, location.search]).toEqual(['a', '']);
  });

  test.each([
    ['set(null)', ({ set }) => event(() => set({ q: null })), ''],
    ['Back', back, ''],
    ['a push', () => push('/next?n=1'), '?n=1'],
    ['a replace with another path', () => replace('/next'), ''],
    ['a replace on this path', () => replace('/?n=1'), '?n=1&q=abc'],
    ['a replace of its key', () => replace('/?q=theirs'), '?q=theirs'],
  ])('a debounced write, then %s: its promise settles', async (_, interrupt, expected) => {
    await push('/');
    const component = mount(debounced);
    const settled = vi.fn();
    await event(() => component.set({ q: 'abc' }).then(settled));
    await interrupt(component);
    await pass(1000);
    expect([location.search, settled.mock.calls.length]).toEqual([expected, 1]);
    expect(component.shown.q).toBe(new URLSearchParams(expected).get('q'));
  });

  test('a promise waits for the untyped write that supersedes its own', async () => {
    let wait = 1000;
    const wrapper = provider({ source: { ...memorySource(), delay: () => wait } });
    const useSetters = () => ({ typed: useQueryState('q')[1], untyped: useQueryParams()[1] });
    const { typed, untyped } = probe(useSetters, undefined, { wrapper }).value;
    const settled = vi.fn();
    await event(() => typed('a').then((params) => settled(String(params))));
    await event(() => untyped({ q: 'b' }));
    wait = 0;
    await pass(1000);
    expect(settled.mock.calls).toEqual([['q=b']]);
  });

  test('a superseded write passes on its options, and its transition with them', async () => {
    const source = memorySource();
    const write = vi.spyOn(source, 'write');
    const { set } = mount(undefined, provider({ source }));
    const startTransition = () => {};
    await event(() => set({ q: 'a' }, { ...debounced, shallow: false, startTransition }));
    await event(() => set({ q: 'b' }));
    expect(write.mock.calls).toEqual([
      [
        '?q=b',
        {
          history: 'replace',
          scroll: false,
          shallow: false,
          leaving: false,
          transitions: [startTransition],
        },
      ],
    ]);
  });

  test('keys debounced a moment apart land in one call', async () => {
    const { set } = mount(debounced);
    const calls = recordHistory();
    await event(() => set({ q: 'a' }));
    await pass(2);
    await event(() => set({ n: 1 }));
    await pass(300);
    expect(calls).toEqual([['replaceState', '?q=a&n=1']]);
  });

  test('the promise settles when the browser refuses for good', async () => {
    const component = mount();
    vi.spyOn(history, 'replaceState').mockImplementation(() => {});
    const settled = vi.fn();
    await event(() => component.set({ q: 'a' }).then(settled));
    await pass(20_000);
    expect([settled.mock.calls.length, component.shown.q, takeLogs().length]).toEqual([1, 'a', 1]);
    vi.restoreAllMocks();
  });

  test('a write that one test leaves pending does not reach the next', async () => {
    const first = mount(debounced);
    await event(() => first.set({ q: 'left over' }));
    await event(first.unmount);
    startAt('/?n=2');
    const second = mount();
    await pass(1000);
    expect([second.shown, location.search]).toEqual([{ q: null, n: 2 }, '?n=2']);
  });
});
