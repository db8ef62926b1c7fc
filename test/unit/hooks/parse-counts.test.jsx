import { describe, expect, test, vi } from 'vitest';
import {
  createParser,
  parseAsArrayOf,
  parseAsNativeArrayOf,
  useFilters,
  useHref,
  useQueryState,
  useQueryStates,
  useSettled,
} from 'tracked-params';
import { takeLogs } from '../../support/console.js';
import { event, probe, startAt } from '../../support/probe.jsx';

const parse = vi.fn((text) => (text === 'bad' ? null : { text }));
const item = createParser({ parse, serialize: ({ text }) => text });
const filter = { label: 'Filter' };
const schema = {
  one: item.withDefault({ text: 'default' }).withOptions({ filter, aliases: ['former'] }),
  list: parseAsArrayOf(item).withDefault([{ text: 'default' }]),
  repeated: parseAsNativeArrayOf(item).withOptions({ filter }),
};

const hooks = {
  useQueryStates: () => ({ ...useQueryStates(schema)[0] }),
  "useQueryStates with track: 'all'": function useAll() {
    return { ...useQueryStates(schema, { track: 'all' })[0] };
  },
  useQueryState: () => ({
    one: useQueryState('one', schema.one)[0],
    list: useQueryState('list', schema.list)[0],
  }),
  useSettled: () => ({ ...useSettled(schema)[0] }),
  useFilters: () => ({ active: useFilters(schema).active }),
  useHref: () => ({ href: useHref(schema)({ one: null }) }),
};

describe.each(Object.entries(hooks))('a re-render of %s parses nothing', (_, useHook) => {
  test.each([
    ['values', '?one=a&list=a,b&repeated=a&repeated=b'],
    ['defaults', '?other=1'],
    ['invalid values', '?one=bad&list=a,bad&repeated=bad'],
    ['an alias', '?former=a'],
    ['other spellings', '?amp;one=a&list[]=a&list[]=b&repeated[0]=a&repeated[1]=b'],
  ])('on a link with %s', async (_, link) => {
    startAt(link);
    const hook = probe(useHook);
    await event();
    takeLogs();
    const before = hook.value;
    parse.mockClear();
    await event(() => hook.rerender());
    expect([hook.renders, parse.mock.calls]).toEqual([1, []]);
    for (const name in before) expect(hook.value[name]).toBe(before[name]);
  });
});
