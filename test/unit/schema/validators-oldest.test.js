// @vitest-environment node
// The oldest version of each library that the manual names. Two copies of ArkType cannot share a file.
import { type } from 'arktype-2.1';
import * as valibot from 'valibot-1.0';
import { expect, test } from 'vitest';
import { z as zod3 } from 'zod-3.24';
import { z as zod4 } from 'zod-4.0';
import { createLoader, createSerializer, defineSchema } from 'tracked-params/server';
import { arkTypeWords, valibotWords, zodWords } from '../../support/validator-words.js';

test.each([
  ['Zod 3.24', zodWords(zod3)],
  ['Zod 4.0', zodWords(zod4)],
  ['Valibot 1.0', valibotWords(valibot)],
  ['ArkType 2.1', arkTypeWords(type)],
])('%s', (_, t) => {
  const schema = defineSchema(
    t.object({
      q: t.withDefault(t.string(), ''),
      page: (t.withFallback ?? t.withDefault)(t.positive(), 1),
      count: t.integer(),
      isNew: t.optional(t.boolean()),
      sort: t.choice('asc', 'desc'),
      tag: t.union(t.string(), t.list(t.string())),
      range: t.object({ from: t.date(), ids: t.list(t.bigint()) }),
    }),
  );
  const reports = [];
  const load = createLoader(schema, { onInvalid: ({ key }) => reports.push(key) });
  const range = { from: new Date(0), ids: [1n] };
  const values = { q: '007', page: 2, count: 3, isNew: false, sort: 'asc', tag: ['a', 'b'], range };
  expect(load(createSerializer(schema)(values))).toEqual(values);
  expect(load('?page=0&count=1.5&sort=DESC')).toMatchObject({ q: '', page: 1, sort: 'desc' });
  expect(reports.sort()).toEqual(['count', 'page']);
});

test('ArkType 2.1, with a check on an object with defaults', () => {
  const schema = defineSchema(type({ page: 'number = 1' }).narrow(() => true));
  expect(createLoader(schema)('')).toEqual({ page: 1 });
});
