import { getCoreRowModel, useReactTable } from 'react-table-8';
/* eslint-disable react-hooks/rules-of-hooks -- only the compiler reads this file */
import type { useSearchParams as useRouterParams } from 'react-router';
import { useSearchParams } from 'tracked-params/adapters/react-router';
import * as valibot from 'valibot';
import { expectTypeOf } from 'vitest';
import { z } from 'zod';
import { z as zod3 } from 'zod-3';
import { type } from 'arktype';
import useQueryParams, {
  createLoader,
  createParser,
  createSerializer,
  defineParsers,
  defineSchema,
  useDerived,
  nullable,
  parseAsArrayOf,
  parseAsCalendarDate,
  parseAsInteger,
  parseAsJson,
  parseAsNativeArrayOf,
  parseAsRange,
  parseAsSchema,
  parseAsString,
  parseAsStringLiteral,
  type ParserMap,
  queryStore,
  useFilters,
  useHref,
  useQueryState,
  useQueryStates,
  useQuerySync,
  useUrlState,
  type inferParserType,
  type QueryRange,
  type TAllParams,
} from 'tracked-params';
import { tableSchema, useTableParams } from 'tracked-params/tanstack-table';

// A comment that starts with "error" gives the message that the next line must fail with.

interface Shape {
  tag?: string;
}
const [params, setParams] = useQueryParams<Shape>();
expectTypeOf(params).toEqualTypeOf<TAllParams<Shape>>();
expectTypeOf(params.tag).toEqualTypeOf<string[]>();
setParams((current) => ({ tag: [...current.tag, 'a'] }), true);
// error: Property 'other' does not exist
void params.other;
// error: 'other' does not exist
setParams({ other: 'a' });

expectTypeOf(useQueryState('q')[0]).toEqualTypeOf<string | null>();
expectTypeOf(useQueryState('q', { defaultValue: '' })[0]).toEqualTypeOf<string>();
expectTypeOf(useQueryState('q', { history: 'push' })[0]).toEqualTypeOf<string | null>();
expectTypeOf(useQueryState('n', { parse: Number })[0]).toEqualTypeOf<number | null>();
const [page, setPage] = useQueryState('n', parseAsInteger.withDefault(1).withOptions({}));
expectTypeOf(page).toEqualTypeOf<number>();
expectTypeOf(setPage((old) => old + 1)).toEqualTypeOf<Promise<URLSearchParams>>();
// error: Argument of type '"2"' is not assignable
void setPage('2');
// error: Argument of type 'string' is not assignable to parameter of type 'number | (() => number)'
parseAsInteger.withDefault('1');

const filter = { filter: { label: 'Label' } };
const schema = {
  q: parseAsString.withOptions(filter),
  sort: parseAsStringLiteral(['asc', 'desc']).withDefault('asc'),
  ids: parseAsArrayOf(parseAsInteger).withOptions(filter).withDefault([]),
  tags: parseAsNativeArrayOf(parseAsString),
  age: nullable(parseAsInteger, 'any').withDefault(18).withOptions(filter),
  stay: parseAsRange(parseAsCalendarDate),
  view: parseAsJson(z.object({ zoom: z.number() })),
  mail: parseAsSchema(valibot.string()),
  big: createParser({ parse: (text) => BigInt(text), serialize: String }),
};
type Expected = {
  q: string | null;
  sort: 'asc' | 'desc';
  ids: number[];
  tags: string[];
  age: number | null;
  stay: QueryRange<Date> | null;
  view: { zoom: number } | null;
  mail: string | null;
  big: bigint | null;
};
const [values, set] = useQueryStates(schema, { urlKeys: { q: 'search' } });
expectTypeOf(values).toEqualTypeOf<Expected>();
expectTypeOf<inferParserType<typeof schema>>().toEqualTypeOf<Expected>();
expectTypeOf(createLoader(schema)('')).toEqualTypeOf<Expected>();
expectTypeOf(createLoader(schema)(Promise.resolve({}))).toEqualTypeOf<Promise<Expected>>();
void set(({ ids }) => ({ ids: [...ids, 1], sort: null }));
// error: Type '"up"' is not assignable
void set({ sort: 'up' });
// error: 'other' does not exist
useQueryStates(schema, { urlKeys: { other: 'o' } });
// error: Type 'number' is not assignable to type 'string'
createSerializer(schema)('/path', { q: 1 });

const { active, reset } = useFilters(schema);
for (const { key, value } of active) {
  expectTypeOf(key).toEqualTypeOf<'q' | 'ids' | 'age'>();
  if (key === 'q') expectTypeOf(value).toEqualTypeOf<string>();
  if (key === 'age') expectTypeOf(value).toEqualTypeOf<number | null>();
}
// error: Type '"sort"' is not assignable
void reset(['sort']);

interface Booking {
  guests: number;
  day?: Date;
}
const booking: Booking = { guests: 2, day: undefined };
expectTypeOf(useUrlState(booking).urlState).toEqualTypeOf<Booking>();
const { urlState, setUrl } = useUrlState({ name: '', open: false });
expectTypeOf(urlState).toEqualTypeOf<{ name: string; open: boolean }>();
void setUrl((current, defaults) => ({ open: !current.open, name: defaults.name }));
void setUrl({ name: null, open: undefined });
void setUrl(() => ({ open: null }));
// error: Type 'number' is not assignable to type 'string'
void setUrl({ name: 1 });

useQuerySync({ n: parseAsInteger.withDefault(1) }, { n: 1, local: 'a' }, (next) => {
  expectTypeOf([next.n, next.local] as const).toEqualTypeOf<readonly [number, string]>();
});
// error: Type 'string' is not assignable to type 'number'
useQuerySync({ n: parseAsInteger }, { n: 'a' }, () => {});

export function useDefined(): { a: number; b: string | null; c: boolean | null }[] {
  const byZod = defineSchema(
    z.object({ a: z.number().default(1), b: z.string(), c: z.boolean().optional() }),
  );
  const byOther = defineSchema(
    valibot.object({
      a: valibot.optional(valibot.number(), 1),
      b: valibot.string(),
      c: valibot.optional(valibot.boolean()),
    }),
  );
  useReactTable({ ...useTableParams(), data: [], columns: [], getCoreRowModel: getCoreRowModel() });
  return [queryStore.read(byZod), queryStore.read(byOther)];
}

// error: not assignable to type 'number
useHref(defineSchema(z.object({ a: z.number() })))({ a: 'one' });

type Fields = {
  caught: number;
  given: 'asc' | 'desc';
  changed: string;
  coerced: number | null;
  year: number | null;
  age: number | null;
};
const byZod4 = z.object({
  caught: z.number().catch(1),
  given: z.enum(['asc', 'desc']).default('asc'),
  changed: z.number().catch(1).transform(String),
  coerced: z.coerce.number(),
  year: z.number().optional().catch(undefined),
  age: z.number().nullable().default(18),
});
const byZod3 = zod3.object({
  caught: zod3.number().catch(1),
  given: zod3.enum(['asc', 'desc']).default('asc'),
  changed: zod3.number().catch(1).transform(String),
  coerced: zod3.coerce.number(),
  year: zod3.number().optional().catch(undefined),
  age: zod3.number().nullable().default(18),
});
const byValibot = valibot.object({
  caught: valibot.fallback(valibot.number(), 1),
  given: valibot.optional(valibot.picklist(['asc', 'desc']), 'asc'),
  changed: valibot.pipe(valibot.fallback(valibot.number(), 1), valibot.transform(String)),
  coerced: valibot.pipe(valibot.unknown(), valibot.transform(Number)),
  year: valibot.fallback(valibot.optional(valibot.number()), undefined),
  age: valibot.optional(valibot.nullable(valibot.number()), 18),
});
const byArkType = type({
  caught: 'number = 1',
  given: '"asc" | "desc" = "asc"',
  changed: 'string = ""',
  coerced: 'string.numeric.parse',
  'year?': 'number',
  age: 'number | null = 18',
});
expectTypeOf(queryStore.read(defineSchema(byZod4))).toEqualTypeOf<Fields>();
expectTypeOf(queryStore.read(defineSchema(byZod4.readonly()))).toEqualTypeOf<Fields>();
expectTypeOf(queryStore.read(defineSchema(byZod4.shape))).toEqualTypeOf<Fields>();
expectTypeOf(queryStore.read(defineSchema(byZod3.readonly()))).toEqualTypeOf<Fields>();
expectTypeOf(queryStore.read(defineSchema(byValibot))).toEqualTypeOf<Fields>();
expectTypeOf(queryStore.read(defineSchema(byArkType))).toEqualTypeOf<Fields>();
expectTypeOf(useQueryState('page', parseAsSchema(z.number().catch(1)))[0]).toEqualTypeOf<number>();
expectTypeOf(useQueryState('n', parseAsSchema<number>(z.number()))[0]).toEqualTypeOf<
  number | null
>();

const mixed = defineSchema(
  { q: z.string().default(''), tags: parseAsNativeArrayOf(parseAsString) },
  { fields: { q: { resets: ['tags'], filter: { label: 'Search' } } } },
);
const extended = defineSchema({ page: z.number().catch(1) }, { extends: mixed, fields: { q: {} } });
expectTypeOf(queryStore.read(extended)).toEqualTypeOf<{
  q: string;
  tags: string[];
  page: number;
}>();
expectTypeOf(useFilters(extended).active[0]!.key).toEqualTypeOf<'q'>();

// error: 'qq' does not exist
defineSchema({ q: z.string() }, { fields: { qq: { resets: [] } } });
// error: 'never'
defineSchema({ q: parseAsString }, { fields: { q: {}, qq: {} } });
// error: Type 'number | null' is not assignable
export const hovered: string = queryStore.read(defineSchema(byZod4)).year;

const ofParsers = defineParsers(
  { n: parseAsInteger.withDefault(1) },
  { extends: mixed, fields: { q: {} } },
);
expectTypeOf(queryStore.read(ofParsers)).toEqualTypeOf<{ q: string; tags: string[]; n: number }>();
// error: No overload matches
defineParsers({ n: z.number() });

export const prefixed = <Schema extends ParserMap>(schema: Schema): Schema =>
  defineSchema(schema, { prefix: 'a.' });

expectTypeOf(useDerived(extended, (values) => values.page > 1)).toEqualTypeOf<boolean>();
// error: Property 'pages' does not exist
useDerived(extended, (values) => values.pages);

expectTypeOf(useSearchParams).toEqualTypeOf<typeof useRouterParams>();

// Next's `typedRoutes` gives a link such a type.
type Route = '/teas' | `/teas?${string}` | `?${string}`;
export function useTypedRoute(): [Route | { pathname: string }, string] {
  const href = useHref({ page: parseAsInteger });
  let plain = href({ page: 1 });
  plain = plain.toUpperCase();
  return [href({ page: 2 }, '/teas'), plain];
}

export function useUsersTable() {
  const users = tableSchema({
    columns: { name: parseAsString, age: parseAsInteger.withDefault(0), id: null },
    urlKeys: { name: 'username', size: 'pageSize' },
    fields: { page: { history: 'push' }, name: { history: 'replace' } },
  });
  expectTypeOf(createLoader(users)('')).toEqualTypeOf<{
    page: number;
    size: number;
    sort: { id: string; desc: boolean }[];
    q: string;
    name: string | null;
    age: number;
  }>();
  const mixed = createLoader(
    tableSchema({ columns: { a: parseAsString, b: z.number() }, hidden: [] }),
  );
  expectTypeOf(mixed('')).toHaveProperty('a');
  expectTypeOf<keyof Awaited<ReturnType<typeof mixed>>>().toEqualTypeOf<
    'page' | 'size' | 'sort' | 'q' | 'filter' | 'hide' | 'a'
  >();
  expectTypeOf(createLoader(tableSchema())('').filter).toEqualTypeOf<
    { id: string; value: unknown }[]
  >();
  return [useTableParams({ schema: users }), mixed];
}

// error: 'nmae' does not exist
tableSchema({ columns: { name: parseAsString }, fields: { nmae: { history: 'push' } } });
