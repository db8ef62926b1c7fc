// Links that we did not write. Hooks, loaders and the cache must agree on each.
import { useState } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import * as p from 'tracked-params';
import { createSearchParamsCache } from 'tracked-params/server';
import { takeLogs } from '../../support/console.js';
import { event, probe, push, reactVersion, startAt } from '../../support/probe.jsx';

const { useFilters, useQueryState, useQueryStates, useQuerySync, useUrlState } = p;
const joined = p.parseAsArrayOf(p.parseAsString);
const repeated = p.parseAsNativeArrayOf(p.parseAsString);
const integers = p.parseAsArrayOf(p.parseAsInteger);
const order = p.parseAsStringLiteral(['asc', 'desc', 'why?']);
const day = new Date('2025-07-17');

/** What each reader makes of a link. The hook arrives at it by a navigation. */
async function readEverywhere(schema, link, options) {
  const reports = [];
  const onInvalid = (report) => reports.push(report);
  const wrapper = (props) => <p.QueryProvider onInvalid={onInvalid} {...props} />;
  const hook = probe(
    () => useQueryStates(schema, options),
    (values) => ({ ...values }),
    { wrapper },
  );
  await push(link);
  const inHook = { values: hook.shown, reports: reports.splice(0) };

  const params = new URL(link, location.href).searchParams;
  const record = Object.fromEntries([...params.keys()].map((key) => [key, params.getAll(key)]));
  const loaders = [p.createLoader(schema, { ...options, onInvalid })];
  if (reactVersion >= 19)
    loaders.push(createSearchParamsCache(schema, { ...options, onInvalid }).parse);
  for (const load of loaders) {
    for (const input of [link, params, record]) {
      expect({ values: load(input), reports: reports.splice(0) }).toEqual(inHook);
    }
  }
  return inHook;
}

// prettier-ignore
test.each([
  ['?k=a&k=b', joined, ['a', 'b']],
  ['?k=&k=a,b&k=c', joined, ['a', 'b', 'c']],
  ['?k=1;2&k=3', p.parseAsArrayOf(p.parseAsInteger, ';'), [1, 2, 3]],
  ...[joined, repeated].flatMap((list) => [
    ['?k[]=a&k[]=b', list, ['a', 'b']],
    ['?k%5B%5D=a', list, ['a']],
    ['?k[10]=c&k[0]=a&k[9]=b', list, ['a', 'b', 'c']],
    ['?k[]=a&amp;k[]=b', list, ['a', 'b']],
    ['?k[]=b&k=a', list, ['a']],
  ]),
  ['?q=tea&amp;k=2', p.parseAsInteger, 2],
  ['?q=tea&amp;amp;k=2', p.parseAsInteger, 2],
  ['??k=2', p.parseAsInteger, 2],
  ['?q=tea&%20k%20=2', p.parseAsInteger, 2],
  ['?amp;k=3&k=2', p.parseAsInteger, 2],
  ['?q=tea&amp;old=2', p.parseAsInteger.withOptions({ aliases: ['old'] }), 2],
  ...['２', '٢', '2?utm_source=mail', '2)', '2).', '2%2520'].flatMap((text) => [
    ...[p.parseAsInteger, p.parseAsFloat, p.parseAsHex, p.parseAsNumberLiteral([2]), p.parseAsSchema(z.number())]
      .map((parser) => [`?k=${text}`, parser, 2]),
    [`?k=${text}`, p.parseAsIndex, 1],
    [`?k=${text}`, p.parseAsTimestamp, new Date(2)],
  ]),
  ['?k=－１．５', p.parseAsFloat, -1.5],
  ['?k=1,2)', integers, [1, 2]],
  ['?k=1..2.', p.parseAsRange(p.parseAsInteger), { start: 1, end: 2 }],
  ['?k=false?utm_source=mail', p.parseAsBoolean, false],
  ['?k=ａｓｃ', order, 'asc'],
  ['?k=desc.', order, 'desc'],
  ['?k=why?', order, 'why?'],
  ['?k=2)?utm_source=mail', p.parseAsString, '2)?utm_source=mail'],
  ['?k=20250717', p.parseAsSchema(z.number()), 20250717],
  ['?k=2025-07-17T09%253A30', p.parseAsIsoDateTime, new Date('2025-07-17T09:30Z')],
  ['?k=2025-07-17T09:30%252B02:00)', p.parseAsIsoDateTime, new Date('2025-07-17T07:30Z')],
  ...['20250717', '17+Jul+2025', 'July+17,+2025', '17.07.2025', '17/07/2025', '7/17/2025', '17-JUL-2025',
    'Thu+Jul+17+2025', 'Thursday,+17th+July+2025', '17%2BJul%2B2025', '２０２５-07-17', '2025-07-17.',
  ].flatMap((text) => [
    [`?k=${text}`, p.parseAsIsoDate, day],
    [`?k=${text}`, p.parseAsCalendarDate, new Date(2025, 6, 17)],
  ]),
  ['?k=03/03/2020', p.parseAsIsoDate, new Date('2020-03-03')],
  ['?k', p.parseAsFlag, true],
  ['?k=', p.parseAsFlag, true],
  ['?k=1', p.parseAsFlag, true],
  ['?k=no', p.parseAsFlag, false],
  ['?other', p.parseAsFlag, false],
])('%s is read (%#)', async (link, parser, k) => {
  expect(await readEverywhere({ k: parser }, link)).toEqual({ values: { k }, reports: [] });
});

// prettier-ignore
test.each([
  ['?k=x&k=y', p.parseAsNativeArrayOf(p.parseAsInteger).withDefault([1]), [1], 'k', 'x', /item 1/],
  ['?k=x,y', integers.withDefault([1]), [1], 'k', 'x', /item 1/],
  ['?k[]=1&k[]=x', integers, [1], 'k[]', 'x', /item 2/],
  ['?K=2', p.parseAsInteger, null, 'K', '2', /"k".*`aliases`/],
  ['?k[]=2', p.parseAsInteger, null, 'k[]', '2', /`aliases`/],
  ['?k=caf%E9', p.parseAsString, 'caf\ufffd', 'k', 'caf\ufffd', /not UTF-8/],
  ['?k=caf%E9', order, null, 'k', 'caf\ufffd', /not UTF-8/],
  ['?k=03/04/2020', p.parseAsIsoDate, null, 'k', '03/04/2020', /order of day and month/],
  ['?k=03.04.2020', p.parseAsCalendarDate, null, 'k', '03.04.2020', /order of day and month/],
  ['?k=31+Feb+2020', p.parseAsIsoDate, null, 'k', '31 Feb 2020', /no such day/],
  ['?k=17/07/25', p.parseAsIsoDate, null, 'k', '17/07/25', /not a date/],
  ['?k=45855', p.parseAsIsoDate, null, 'k', '45855', /not a date/],
  ['?k', p.parseAsBoolean, null, 'k', '', /parseAsFlag/],
  ['?k=(7)', p.parseAsInteger, null, 'k', '(7)', /not an integer/],
  ['?k=7-', p.parseAsInteger, null, 'k', '7-', /not an integer/],
  ['?k=2²', p.parseAsInteger, null, 'k', '2²', /not an integer/],
  ['?k=1,234', p.parseAsInteger, null, 'k', '1,234', /separator/],
  ['?k=1%C2%A0234', p.parseAsFloat, null, 'k', '1\u00a0234', /separator/],
])('%s is reported (%#)', async (link, parser, k, key, text, cause) => {
  expect(await readEverywhere({ k: parser }, link)).toEqual({
    values: { k },
    reports: [{ key, text, cause: expect.stringMatching(cause) }],
  });
});

test('spellings apply to the name in the URL, whatever its case', async () => {
  const options = { prefix: 'Users.', urlKeys: { k: 'sortBy' } };
  const { values } = await readEverywhere({ k: joined }, '?Users.sortBy[0]=a', options);
  expect(values).toEqual({ k: ['a'] });
});

test('a strict loader and a validator accept what is only reported', () => {
  const schema = { q: p.parseAsString, page: p.parseAsInteger, tags: joined };
  const expected = { q: '\ufffd', page: null, tags: ['a'] };
  const link = '?q=%E9&Page=2&tags[]=a';
  expect(p.createLoader(schema)(link, { strict: true })).toEqual(expected);
  expect(takeLogs()).toHaveLength(2);
  const { validate } = p.createStandardSchemaV1(schema)['~standard'];
  expect(validate(Object.fromEntries(new URLSearchParams(link)))).toEqual({ value: expected });
});

test('U+FFFD in a link that we wrote is not reported', () => {
  const schema = { q: p.parseAsString };
  expect(p.createLoader(schema)(p.createSerializer(schema)({ q: '\ufffd' })).q).toBe('\ufffd');
});

test.each([
  ['?x=1&tags[]=a&tags[]=b', { tags: ['c'] }, '?x=1&tags=c'],
  ['?tags[0]=a&tags[1]=b', { tags: null }, ''],
  ['?tags=a&tags=b&x=1', { tags: ['a', 'b', 'c'] }, '?tags=a,b,c&x=1'],
  ['?q=tea&amp;page=2', { page: 3 }, '?q=tea&page=3'],
  ['??page=2', { tags: ['a'] }, '??page=2&tags=a'],
  ['?page=1&amp;page=2', { page: null }, ''],
  ['?q=tea&amp;page=2', { q: 'a' }, '?q=a'],
  ['?Page=2', { page: 3 }, '?Page=2&page=3'],
  ['?q=caf%E9', (values) => ({ ...values, page: 3 }), '?q=caf%E9&page=3'],
])('at %s, setting %j gives %s', async (before, update, after) => {
  const q = p.parseAsString.withOptions({ resets: ['page'] });
  const schema = { q, page: p.parseAsInteger, tags: joined };
  startAt(before);
  const hook = probe(
    () => useQueryStates(schema),
    () => {},
  );
  await event(() => hook.set(update));
  expect(location.search).toBe(after);
  if (typeof update === 'object') expect(p.createSerializer(schema)(before, update)).toBe(after);
});

test('the other hooks read and remove a spelling too', async () => {
  startAt('?x&amp;a=1&amp;b=2&amp;c=3');
  const filters = probe(() => useFilters({ a: p.parseAsInteger.withOptions({ filter: {} }) }));
  const state = probe(() => useUrlState({ b: 0 }));
  const synced = probe(() => {
    const [values, setValues] = useState({ c: 9 });
    useQuerySync({ c: p.parseAsInteger }, values, setValues);
    return [values.c, setValues];
  });
  await event();
  expect([filters.value.active[0].value, state.value.urlState.b, synced.value]).toEqual([1, 2, 3]);
  await event(() => (filters.value.reset(), state.value.reset(), synced.set({ c: null })));
  expect(location.search).toBe('?x');
});

describe.each(['K', 'k[]', 'k[0]', 'amp;k', '?k'])('where a key really is %s', (key) => {
  const link = p.createSerializer({ [key]: p.parseAsString })({ [key]: 'x' });

  test('a schema that names it keeps it apart', async () => {
    const schema = { k: joined, other: p.parseAsString };
    const options = { urlKeys: { other: key } };
    const values = { k: null, other: 'x' };
    expect(await readEverywhere(schema, link, options)).toEqual({ values, reports: [] });
    expect(p.createSerializer(schema, options)(link, { k: null })).toBe(link);
  });

  test('so do two hooks, in either order', async () => {
    startAt(link);
    const onInvalid = vi.fn();
    const wrapper = (props) => <p.QueryProvider onInvalid={onInvalid} {...props} />;
    const useBoth = () => ({ k: useQueryState('k', joined), other: useQueryState(key) });
    const hook = probe(useBoth, undefined, { wrapper });
    await event();
    expect([hook.value.k[0], hook.value.other[0], onInvalid.mock.calls]).toEqual([null, 'x', []]);
    await event(() => hook.value.k[1](['a']));
    expect(location.search).toBe(`${link}&k=a`);
  });
});

// With a scan of the query by each hook or for each item, this would take minutes.
test('a list of 50,000 numbered keys is read among 1,000 absent keys', () => {
  const link = Array.from({ length: 50_000 }, (_, index) => `k[${index}]=a`).join('&');
  const absent = Array.from({ length: 1000 }, (_, index) => [`absent${index}`, joined]);
  expect(p.createLoader({ ...Object.fromEntries(absent), k: joined })(link).k).toHaveLength(50_000);
});

test('a key that a later hook names is not left as an earlier hook’s spelling', async () => {
  startAt('?ids[]=1');
  const list = p.parseAsArrayOf(p.parseAsString);
  const both = probe(() => ({
    list: p.useQueryState('ids', list)[0],
    exact: p.useQueryState('ids[]')[0],
  }));
  await event();
  expect(both.value).toEqual({ list: null, exact: '1' });
});
