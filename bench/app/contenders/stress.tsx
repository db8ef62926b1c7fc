// Not a contender: the loads behind the figures for growth and retention.
import type { ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import * as library from 'tracked-params';
import { z } from 'zod';
import { hostileTexts, parsers } from '../../../test/support/every-parser.js';
import type { Stress } from '../bench.js';

const { memorySource, parseAsString, QueryProvider, queryStore } = library;
const root = createRoot(document.createElement('div'));
const render = (children: ReactNode) => flushSync(() => root.render(children));
let serial = 0;
let set: library.SetValues<Record<string, typeof parseAsString>>;

function Hooks({ name }: { name: string }) {
  const schema = { [name]: parseAsString.withOptions({ filter: { label: name } }) };
  const [values, setValues] = library.useQueryStates(schema);
  set = setValues;
  return [
    values[name],
    library.useQueryParams()[0][name],
    library.useQueryState(name)[0],
    library.useFilters(schema).isActive,
    library.useUrlState({ [name]: '' }).urlState[name],
  ].join();
}

/** Ten rounds of a foreign change and a write, on a source with no limit on a query's length. */
function changesTo(search: string) {
  const source = memorySource(search);
  render(
    <QueryProvider key={serial++} source={source}>
      <Hooks name="k" />
    </QueryProvider>,
  );
  return async () => {
    for (let step = 0; step < 10; step++) {
      source.replace(`${search}&k=${serial++}`);
      await set({ k: 'ours' });
    }
  };
}

const longValue = (size: number) => `long=${'a+%C3%A9,'.repeat(10_000 * size)}`;

const tree: z.ZodType = z.union([
  z.object({ op: z.literal('and'), of: z.array(z.lazy(() => tree)) }),
  z.object({ op: z.literal('or'), of: z.array(z.lazy(() => tree)) }),
  z.object({ is: z.string() }),
]);
const shop = library.defineSchema({ q: z.string(), ids: z.array(z.number()), tree });
const loadShop = library.createLoader(shop, { onInvalid() {} });

const loading = (link: string) => () => {
  for (let step = 0; step < 300; step++) loadShop(link);
};

const nested = (start: string, levels: number) =>
  `tree=${start.repeat(levels)}{"is":"tea"}${']}'.repeat(levels)}`;

export const growth: Stress['growth'] = {
  'A loader, with a usual link of 120 characters, to ten times that': (size) =>
    loading(
      `q=${'green+tea+'.repeat(2 * size)}&ids=${'12,34,'.repeat(2 * size)}&` +
        nested('{"op":"or","of":[', 4 * size),
    ),
  'A loader, with a tree that fits no member of its union, 4 to 40 levels': (size) =>
    loading(nested('{"of":[', 4 * size)),
  'Keys in the query, 1,000 to 10,000': (size) =>
    changesTo(Array.from({ length: 1000 * size }, (_, index) => `k${index}=a+b`).join('&')),
  'Characters in one value, 90,000 to 900,000': (size) => changesTo(longValue(size)),
  'The same value, read by `URLSearchParams` alone'(size) {
    const search = longValue(size);
    return () => {
      for (let step = 0; step < 10; step++) new URLSearchParams(`${search}&k=${step}`).get('long');
    };
  },
  'Hostile text for every parser, 5,000 to 50,000 characters'(size) {
    const texts = hostileTexts(5000 * size);
    return () =>
      Object.values(parsers).map((parser) => texts.map((text) => parser.parseServerSide(text)));
  },
};

export const retention: Stress['retention'] = {
  async '10,000 mounts and unmounts of five hooks, each on a new key'() {
    for (let step = 0; step < 1000; step++) render(<Hooks key={serial} name={`k${serial++}`} />);
    render(null);
  },
  async '100,000 writes, each to a new key'() {
    render(<Hooks name="k" />);
    for (let step = 0; step < 10_000; step++) {
      queryStore.write({ [`k${serial}`]: null, [`k${++serial}`]: 'v' });
      await undefined;
    }
  },
};
