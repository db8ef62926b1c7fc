// @vitest-environment node
import { describe, expect, test } from 'vitest';
import {
  createLoader,
  createSearchParamsCache,
  createSerializer,
  createStandardSchemaV1,
  parseAsArrayOf,
  parseAsInteger,
  parseAsIsoDate,
  parseAsNativeArrayOf,
  parseAsString,
} from 'tracked-params/server';
import { takeLogs } from '../../support/console.js';

const schema = {
  page: parseAsInteger.withDefault(1),
  tag: parseAsNativeArrayOf(parseAsString),
  url: parseAsString,
};

describe('createLoader', () => {
  const load = createLoader(schema);
  const query = 'page=2&tag=a&tag=b&url=http://localhost/?x';
  const expected = { page: 2, tag: ['a', 'b'], url: 'http://localhost/?x' };

  test.each([
    ['a bare query', query],
    ['a query', `?${query}`],
    ['a path', `/a=b?${query}#hash`],
    ['a relative path', `shop?${query}`],
    ['a URL string', `http://localhost/shop?${query}#hash`],
    ['a URL', new URL(`http://localhost/?${query}`)],
    ['URLSearchParams', new URLSearchParams(query)],
    ['a Request', new Request(`http://localhost/?${query}`)],
    ['a record', { page: '2', tag: ['a', 'b'], url: expected.url, none: undefined }],
  ])('reads %s, or a promise of it', async (_, input) => {
    expect(load(input)).toEqual(expected);
    await expect(load(Promise.resolve(input))).resolves.toEqual(expected);
  });

  test.each(['', '/page=2', 'http://localhost/page=2#?page=3', {}])(
    'finds no query in %j',
    (input) => {
      expect(load(input)).toEqual({ page: 1, tag: [], url: null });
    },
  );

  test('gives the default for an invalid value, and warns in development', () => {
    expect(load('page=x').page).toBe(1);
    expect(takeLogs()).toEqual([expect.stringMatching(/"x" for "page": not an integer/)]);
  });

  test('when strict, throws with the key and the cause', async () => {
    const message = /"x" for "page": not an integer/;
    expect(() => load('page=x', { strict: true })).toThrow(message);
    await expect(load(Promise.resolve('page=x'), { strict: true })).rejects.toThrow(message);
    expect(load('', { strict: true }).page).toBe(1);
  });

  test('refuses more than 1 MiB in any form, and input that is no query', () => {
    const big = { other: 'x'.repeat(2 ** 20) };
    for (const input of [big, new URLSearchParams(big), `?other=${big.other}`]) {
      expect(() => load(input)).toThrow(/1 MiB/);
    }
    expect(() => load(undefined)).toThrow(/not undefined/);
  });

  test('takes names from Object.prototype for ordinary keys', () => {
    const odd = { ['__proto__']: parseAsString, constructor: parseAsString };
    const link = createSerializer(odd, { urlKeys: {} })({ ['__proto__']: 'a' });
    expect(link).toBe('?__proto__=a');
    expect(Object.entries(createLoader(odd, { urlKeys: {} })(link))).toEqual([
      ['__proto__', 'a'],
      ['constructor', null],
    ]);
  });
});

describe('createSerializer', () => {
  const link = createSerializer(schema);

  test.each([
    [[{ page: 2, tag: ['a', 'b'] }], '?page=2&tag=a&tag=b'],
    [[{ page: 1, url: null }], ''],
    [['/shop?sig=%2f&page=5&flag#top', { page: 2 }], '/shop?sig=%2f&page=2&flag#top'],
    [['/shop?page=5&url=a', { page: undefined, url: null }], '/shop?page=5'],
    [['/shop?page=5&x=1&tag=a#top', null], '/shop?x=1#top'],
    [[new URL('http://localhost/a?x=1#h'), { page: 2 }], 'http://localhost/a?x=1&page=2#h'],
    [[new URLSearchParams('x=1'), { page: 2 }], '?x=1&page=2'],
  ])('%j gives %j', (args, expected) => {
    expect(link(...args)).toBe(expected);
  });

  test('takes urlKeys, clearOnDefault and processUrlSearchParams', () => {
    const sorted = createSerializer(schema, {
      urlKeys: { page: 'p' },
      clearOnDefault: false,
      processUrlSearchParams: (params) => (params.sort(), params),
    });
    expect(sorted('?z=%7e&a', { page: 1 })).toBe('?a&p=1&z=%7e');
  });
});

describe('createStandardSchemaV1', () => {
  const rich = { ...schema, day: parseAsIsoDate, ids: parseAsArrayOf(parseAsInteger) };
  const validate = (input, options) =>
    createStandardSchemaV1(rich, options)['~standard'].validate(input);

  test('takes text, or the values that it gave', () => {
    const value = { page: 2, tag: ['a'], url: null, day: new Date('2025-07-17'), ids: [1, 2] };
    expect(validate({ page: '2', tag: 'a', day: '2025-07-17', ids: '1,2' })).toEqual({ value });
    expect(validate(value)).toEqual({ value });
  });

  test('gives an issue for each invalid key', () => {
    expect(validate({ page: 'x', day: 'y' }).issues).toEqual([
      { path: ['page'], message: 'not an integer' },
      { path: ['day'], message: expect.stringContaining('not a date') },
    ]);
    expect(validate(null).issues).toHaveLength(1);
  });

  test('can leave out absent keys', () => {
    const options = { partialOutput: true, urlKeys: { page: 'p' } };
    expect(validate({ p: 2 }, options)).toEqual({ value: { page: 2 } });
  });
});

test('outside a request, the cache parses but keeps nothing', () => {
  const cache = createSearchParamsCache(schema);
  expect(cache.parse({ page: '2' }).page).toBe(2);
  expect(() => cache.get('page')).toThrow(/parse\(\)/);
});
