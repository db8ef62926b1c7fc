// TanStack Router writes values as JSON, and we write text. A value must read alike from either.
import * as tanStack from '@tanstack/react-router';
import { fireEvent, screen } from '@testing-library/react';
import fc from 'fast-check';
import * as p from 'tracked-params';
import { keepQueryText, NuqsAdapter } from 'tracked-params/adapters/tanstack-router';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { takeLogs } from '../../support/console.js';
import { linkFor } from '../../support/links.js';
import { event } from '../../support/probe.jsx';
import { openTanStack } from '../../support/tanstack.jsx';

const AWKWARD = [
  ...'91 1.0 1e3 -0 007 12345678901234567890 true null [] [1] ["a"] {"a":1} a,b %2C %00'.split(' '),
  ...['', ' 5', '"', '"91"', '"green tea"', '"\\"a\\""', '2025-07-11T00:00:00.000Z', 'tea'],
];
const text = fc.oneof({ arbitrary: fc.constantFrom(...AWKWARD), weight: 4 }, fc.string());
const list = (item) => fc.array(item, { maxLength: 3 });
const date = fc.date({ min: new Date(0), max: new Date('2100-01-01'), noInvalidDate: true });
const day = fc.integer({ min: 0, max: 40_000 });
const plain = (arbitrary) => arbitrary.map((value) => JSON.parse(JSON.stringify(value)));
const range = (end) => fc.tuple(fc.option(end), end).map(([start, end]) => ({ start, end }));
const point = p.createParser({
  parse: (text) => (/^\d+:\d+$/.test(text) ? { x: parseInt(text), y: +text.split(':')[1] } : null),
  serialize: ({ x, y }) => `${x}:${y}`,
});
const stars = p.createParser({
  parse: (text) => (/^★+$/.test(text) ? text.length : null),
  serialize: (count) => '★'.repeat(count),
});
const yesOrNo = p.createParser({
  parse: (text) => text === 'y',
  serialize: (is) => (is ? 'y' : 'n'),
});
const set = p.createMultiParser({ parse: (texts) => [...texts].sort(), serialize: (all) => all });
// A setter takes `''` for an emptied field.
const json = fc.oneof(text, plain(fc.jsonValue({ maxDepth: 2 }))).filter((value) => value !== '');
const words = z.array(z.string());

// For each key: its parser, its values, and the field that an app's own validator would have.
const KEYS = {
  text: [p.parseAsString, fc.option(text), z.string().nullable()],
  coerced: [p.parseAsString, text, z.coerce.string()],
  caught: [p.parseAsString.withDefault(''), text, z.string().catch('')],
  choice: [p.parseAsStringLiteral(['1', 'a', 'null']), fc.constantFrom('1', 'a', 'null')],
  integer: [p.parseAsInteger.withDefault(1), fc.maxSafeInteger(), z.number()],
  float: [p.parseAsFloat, plain(fc.double({ noNaN: true, noDefaultInfinity: true })), z.number()],
  size: [p.parseAsNumberLiteral([10, 2.5]), fc.constantFrom(10, 2.5)],
  flag: [p.parseAsFlag, fc.boolean(), z.boolean()],
  age: [p.nullable(p.parseAsInteger, 'any').withDefault(18), fc.option(fc.nat(), { freq: 2 })],
  timestamp: [p.parseAsTimestamp, date, z.coerce.date()],
  instant: [p.parseAsIsoDateTime, date, z.coerce.date()],
  day: [p.parseAsIsoDate, day.map((count) => new Date(count * 86_400_000)), z.coerce.date()],
  localDay: [p.parseAsCalendarDate, day.map((count) => new Date(1970, 0, 1 + count))],
  tags: [p.parseAsArrayOf(p.parseAsString).withDefault([]), list(text), words],
  ids: [p.parseAsArrayOf(p.parseAsInteger, ';'), list(fc.integer()), z.array(z.number())],
  times: [p.parseAsArrayOf(p.parseAsTimestamp), list(date)],
  grid: [p.parseAsArrayOf(p.parseAsArrayOf(p.parseAsString)), list(list(text))],
  repeated: [p.parseAsNativeArrayOf(p.parseAsString), list(text), words],
  numbers: [p.parseAsNativeArrayOf(p.parseAsInteger), list(fc.integer())],
  pairs: [p.parseAsNativeArrayOf(p.parseAsJson(words)), list(list(text))],
  price: [p.parseAsRange(p.parseAsInteger), range(fc.integer())],
  stay: [p.parseAsRange(p.parseAsIsoDateTime), range(date)],
  json: [p.parseAsJson((value) => value), json],
  word: [p.parseAsSchema(z.string()), text],
  words: [p.parseAsSchema(words), list(text), words],
  since: [p.parseAsSchema(z.date()), date],
  stars: [stars, fc.integer({ min: 1, max: 5 })],
  yes: [yesOrNo, fc.boolean()],
  set: [set, fc.array(text, { minLength: 1, maxLength: 3 }).map((all) => all.sort())],
  point: [point, fc.tuple(fc.nat(), fc.nat()).map(([x, y]) => ({ x, y }))],
};
const column = (index) =>
  Object.fromEntries(
    Object.entries(KEYS).flatMap(([key, row]) => (row[index] ? [[key, row[index]]] : [])),
  );
const schema = column(0);
const values = fc.record(column(1), { noNullPrototype: true });

async function open(url, schema, setUp) {
  const app = {};
  function Page() {
    [app.values, app.set] = p.useQueryStates(schema, setUp?.keys);
    return app.link ? <tanStack.Link {...app.link} children="link" /> : null;
  }
  let page = await openTanStack(url, Page, setUp);
  return Object.assign(app, {
    read: () => ({ ...app.values }),
    search: () => page.router.state.matches.at(-1).search,
    navigate: (search) => event(() => page.router.navigate({ to: '/list', search })),
    touch: () => app.navigate((old) => ({ ...old, other: (old.other ?? 0) + 1 })),
    reload: async () => void (page = await page.reload()),
    close: () => page.close(),
  });
}

const ROUTES = {
  'no validator': {},
  'our validator': { validateSearch: p.createStandardSchemaV1(schema) },
  'a validator of Zod': { validateSearch: z.object(column(2)).partial() },
  middleware: { search: { middlewares: [tanStack.retainSearchParams(true)] } },
};

describe.each([
  ['by itself', {}],
  ['with keepQueryText', { keepsText: true }],
  ['under NuqsAdapter', { Provider: NuqsAdapter }],
])('%s', (_, setUp) => {
  test.each(Object.keys(ROUTES))('with %s, values read alike by every way in', async (name) => {
    const property = fc.asyncProperty(values, async (given) => {
      // Our validator takes a string for a link's text, which for this parser is JSON.
      if (name === 'our validator' && typeof given.json === 'string') given.json = [given.json];
      const ways = {
        setter: (app) => event(() => app.set(given)),
        navigate: (app) => app.navigate(given),
        async link(app) {
          app.link = { to: '/list', search: given };
          await app.reload();
          await event(() => fireEvent.click(screen.getByText('link')));
        },
      };
      for (const [way, enter] of Object.entries(ways)) {
        const app = await open('/list', schema, { ...setUp, route: ROUTES[name] });
        for (const [step, run] of Object.entries({ enter, reload: app.reload, touch: app.touch })) {
          await run(app);
          expect(app.read(), `${way}, ${step}`).toEqual(given);
        }
        app.close();
      }
    });
    const numRuns = Number(process.env.RUNS ?? 4);
    await fc.assert(property, { numRuns, endOnFailure: true });
  });

  test('every awkward text comes back, to a hook with or without a parser', async () => {
    const hooks = {};
    function Page() {
      [hooks.q, hooks.setQ] = p.useQueryState('q');
      [hooks.params, hooks.setParams] = p.useQueryParams();
      return null;
    }
    const { router } = await openTanStack('/list', Page, setUp);
    for (const q of AWKWARD) {
      await event(() => hooks.setQ(q));
      await event(() => hooks.setParams((old) => ({ ...old, raw: q })));
      await event(() => p.queryStore.write({ outside: q }));
      await event(() => p.queryStore.write({ typed: p.parseAsString }, { typed: q }));
      await event(() => router.navigate({ to: '.', search: (old) => ({ ...old, theirs: q }) }));
      const all = { q: [q], raw: [q], outside: [q], typed: [q], theirs: [q] };
      expect([hooks.q, { ...hooks.params }, { ...p.queryStore.read() }]).toEqual([q, all, all]);
      expect(p.queryStore.read({ theirs: p.parseAsString })).toEqual({ theirs: q });
    }
  });

  test.each([
    ['?k=a,b', p.parseAsArrayOf(p.parseAsString), ['a', 'b']],
    ['?k=a&k=1', p.parseAsNativeArrayOf(p.parseAsString), ['a', '1']],
    ['?k=2025-07-11', p.parseAsIsoDate, new Date('2025-07-11')],
    ['?k=2025-07-11', p.parseAsCalendarDate, new Date(2025, 6, 11)],
    ['?k=1752192000000', p.parseAsTimestamp, new Date('2025-07-11')],
    ['?k=5', p.parseAsIndex, 4],
    ['', p.parseAsString, null],
    ['', p.parseAsArrayOf(p.parseAsString).withDefault([]), []],
  ])('our validator leaves the value of "%s" (%#)', async (search, k, value) => {
    const route = { validateSearch: p.createStandardSchemaV1({ k }) };
    const app = await open(`/list${search}`, { k }, { ...setUp, route });
    if (setUp.keepsText) expect(location.search).toBe(search);
    for (const step of [() => {}, app.reload, app.touch]) {
      await step();
      expect(app.values.k).toEqual(value);
    }
    if (setUp.keepsText) expect(location.search).toBe(`${search ? search + '&' : '?'}other=1`);
  });
});

test.each([
  [p.parseAsString, '"green tea"'],
  [p.parseAsString, '"2025-07-11T00:00:00.000Z"'],
  [p.parseAsString, '1.0'],
  [p.parseAsString, '12345678901234567890'],
  [p.parseAsString, '[1, 2]'],
  [p.parseAsHex, 0x1e10],
  [p.parseAsJson((value) => value), '91'],
  [p.parseAsArrayOf(p.parseAsString), ['[draft]', '"a"']],
  [p.parseAsNativeArrayOf(p.parseAsJson(z.array(z.number()))), [[1, 2]]],
])('a stored link keeps its meaning (%#)', async (k, value) => {
  const app = await open(`/list${linkFor(k, value)}`, { k }, { keepsText: true });
  expect(app.values.k).toEqual(value);
  await app.touch();
  expect(app.values.k).toEqual(value);
});

test.each([
  ['z.coerce.string()', z.object({ q: z.coerce.string().optional() })],
  ['our validator', p.createStandardSchemaV1({ q: p.parseAsString })],
])('with keepQueryText and %s, a stored text keeps its digits', async (_, validateSearch) => {
  for (const q of ['91', '1.0', '12345678901234567890']) {
    const setUp = { keepsText: true, route: { validateSearch } };
    const app = await open(`/list?q=${q}`, { q: p.parseAsString }, setUp);
    await app.touch();
    expect([app.values.q, location.search]).toEqual([q, `?q=${q}&other=1`]);
    app.close();
  }
});

describe('with keepQueryText and our validator', () => {
  const keyed = { page: p.parseAsInteger.withDefault(1), colour: p.parseAsHex };
  const setUp = (keys) => ({
    keys,
    keepsText: true,
    route: { validateSearch: p.createStandardSchemaV1(keyed, keys) },
  });

  test('the route has the defaults and the values, and the link has its own text', async () => {
    const app = await open('/list?colour=ff', keyed, setUp());
    await app.touch();
    expect(location.search).toBe('?colour=ff&other=1');
    expect([app.search(), app.values]).toMatchObject(Array(2).fill({ page: 1, colour: 255 }));
  });

  test('a value goes under its key in the URL', async () => {
    const app = await open('/list', keyed, setUp({ urlKeys: { page: 'p' } }));
    await app.navigate({ page: 3 });
    expect([location.search, app.values.page]).toEqual(['?p=3', 3]);
    await app.navigate((old) => ({ ...old, page: old.page + 1 }));
    expect([location.search, app.values.page]).toEqual(['?p=4', 4]);
  });

  test('a link to the defaults is active without them', async () => {
    const Page = () => <tanStack.Link to="/list" search={{ page: 1 }} children="first" />;
    await openTanStack('/list', Page, setUp());
    const link = screen.getByText('first');
    expect([link.getAttribute('href'), link.dataset.status]).toEqual(['/list', 'active']);
  });

  test('a link to another route keeps a value that is a default here', async () => {
    const { router } = await openTanStack('/list', () => null, setUp());
    await event(() => router.navigate({ to: '/other', search: { page: 1 } }));
    expect(location.search).toBe('?page=1');
  });
});

test('a Date from the router loses its time of day, as in the setter', async () => {
  const app = await open('/list', { day: p.parseAsIsoDate });
  await app.navigate({ day: new Date('2025-07-11T09:30Z') });
  expect(app.values.day).toEqual(new Date('2025-07-11'));
});

test('a bad item in the router’s list is left out, and reported', async () => {
  const app = await open('/list', { ids: p.parseAsArrayOf(p.parseAsInteger) });
  await app.navigate({ ids: [1, 'x', 2] });
  expect(app.values.ids).toEqual([1, 2]);
  await event();
  expect(takeLogs()).toEqual([expect.stringContaining('item 2')]);
});

test('a router that reads no JSON has no quotes to remove or add', async () => {
  const options = keepQueryText({
    parseSearch: (search) => Object.fromEntries(new URLSearchParams(search)),
    stringifySearch: (values) => `?${new URLSearchParams(values)}`,
  });
  const app = await open('/list?q=%2291%22', { q: p.parseAsString }, { options });
  expect(app.values.q).toBe('"91"');
  await event(() => app.set({ q: 'null' }));
  expect([location.search, app.values.q]).toEqual(['?q=null', 'null']);
});

test('useUrlState and useRemembered carry text that needs quotes', async () => {
  const hooks = {};
  const remembered = { q: p.parseAsString };
  const storage = { getItem: () => `?q=${encodeURIComponent('"null"')}`, setItem() {} };
  function Page() {
    p.useRemembered(remembered, { name: 'saved', storage });
    Object.assign(hooks, p.useUrlState({ q: '', trip: { at: new Date(0) } }));
    return null;
  }
  const { router } = await openTanStack('/list', Page);
  expect(hooks.urlState.q).toBe('null');
  await event(() => hooks.setUrl({ q: '"a"' }));
  const trip = { at: new Date(1000) };
  await event(() => router.navigate({ to: '.', search: (old) => ({ ...old, trip }) }));
  expect({ ...hooks.urlState }).toEqual({ q: '"a"', trip });
});

function QueryLink({ query, children }) {
  const path = tanStack.useLocation({ select: (location) => location.pathname });
  const search = tanStack.useRouter().options.parseSearch(query);
  return <tanStack.Link to="." search={search} href={path + query} children={children} />;
}

test.each([
  [{}, ''],
  [{ keepsText: true }, ''],
  [{ keepsText: true, options: { basepath: '/app' } }, '/app'],
])('a link from useHref works in <Link>, as the manual has it (%#)', async (setUp, base) => {
  const keys = { q: p.parseAsString, page: p.parseAsInteger, tag: p.parseAsString };
  const hooks = {};
  function Page() {
    [hooks.values] = p.useQueryStates(keys);
    const href = p.useHref(keys);
    return <QueryLink query={href({ page: 2, tag: '1.0' })}>next</QueryLink>;
  }
  await openTanStack(`${base}/list?q=tea`, Page, setUp);
  const shown = screen.getByText('next').href;
  await event(() => fireEvent.click(screen.getByText('next')));
  expect([location.pathname, location.href]).toEqual([`${base}/list`, shown]);
  expect({ ...hooks.values }).toEqual({ q: 'tea', page: 2, tag: '1.0' });
});
