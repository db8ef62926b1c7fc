import { expect, test } from 'vitest';
import {
  nullable,
  parseAsArrayOf,
  parseAsInteger,
  parseAsString,
  useFilters,
} from 'tracked-params';
import { event, probe, recordHistory, replace, startAt } from '../../support/probe.jsx';

const filter = (label) => ({ filter: { label }, resets: ['page'] });
const schemaOf = () => ({
  tags: parseAsArrayOf(parseAsString).withDefault([]).withOptions(filter('Tags')),
  min: parseAsInteger.withOptions(filter('From')),
  age: nullable(parseAsInteger, 'any').withDefault(18).withOptions(filter('Age')),
  sort: parseAsString,
  page: parseAsInteger.withDefault(1),
});
// The schema is inline, and so new on each render.
const mount = (read, options) => probe(() => useFilters(schemaOf(), options), read);

test('lists the filters that differ from their defaults', async () => {
  startAt('?age=any&min=0&tags=a,b&sort=name&page=2');
  const hook = mount(({ active, isActive }) => [active, isActive]);
  expect(hook.shown).toEqual([
    [
      { key: 'tags', label: 'Tags', value: ['a', 'b'] },
      { key: 'min', label: 'From', value: 0 },
      { key: 'age', label: 'Age', value: null },
    ],
    true,
  ]);
  await replace('?age=18&tags=&sort=name');
  expect(hook.shown).toEqual([[], false]);
});

test('each part renders only for its own changes', async () => {
  const hooks = ['active', 'isActive', 'reset'].map((part) => mount((filters) => filters[part]));
  for (const search of ['?sort=a', '?min=1', '?min=01', '?min=2', '?min=2&page=2']) {
    await replace(search);
  }
  expect(hooks.map((hook) => hook.renders)).toEqual([2, 1, 0]);
  for (const hook of hooks) {
    const { shown } = hook;
    hook.rerender();
    expect(hook.shown).toBe(shown);
  }
});

test.each([
  [undefined, '?sort=name&x=1'],
  [{ type: 'click' }, '?sort=name&x=1'],
  [['age', 'sort'], '?min=1&sort=name&x=1'],
  ['min', '?age=any&sort=name&x=1'],
  [['tags'], '?min=1&age=any&sort=name&page=2&x=1'],
  [[], '?min=1&age=any&sort=name&page=2&x=1'],
])('reset(%j) clears filters only, and honours resets', async (keys, expected) => {
  startAt('?min=1&age=any&sort=name&page=2&x=1');
  const { value } = mount();
  await event(() => value.reset(keys));
  expect(location.search).toBe(expected);
});

test('takes the options of useQueryStates, and never writes a default', async () => {
  startAt('?t.age=3&t.page=2&age=4');
  const { value } = mount(undefined, { prefix: 't.', history: 'push', clearOnDefault: false });
  const calls = recordHistory();
  await event(() => value.reset());
  expect(calls).toEqual([['pushState', '?age=4']]);
});
