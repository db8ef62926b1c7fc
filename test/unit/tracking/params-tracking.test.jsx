import { inspect } from 'node:util';
import { describe, expect, test } from 'vitest';
import { useQueryParams } from 'tracked-params';
import { event, probe, push, replace, startAt } from '../../support/probe.jsx';

const reader = (read, options) => probe(useQueryParams, read, options);

function forIn(params) {
  const keys = [];
  for (const key in params) keys.push(key);
  return keys;
}

const changes = {
  'a changes': '?a=2&b=1',
  'a gains a value': '?a=1&a=2&b=1',
  'a goes': '?b=1',
  'b changes': '?a=1&b=2',
  'c comes': '?a=1&b=1&c=1',
  'b becomes c': '?a=1&c=1',
  'only the encoding changes': '?a=%31&b=1',
  'only the path changes': '/other?a=1&b=1',
};
const ofKeys = ['a goes', 'c comes', 'b becomes c'];
const ofAll = [...ofKeys, 'a changes', 'a gains a value', 'b changes'];

describe.each([
  ['nothing', () => 0, []],
  ['params.a', (params) => params.a, ['a changes', 'a gains a value', 'a goes']],
  ['an absent key', (params) => params.c, ['c comes', 'b becomes c']],
  ['in', (params) => 'a' in params, ['a goes']],
  ['Object.hasOwn', (params) => Object.hasOwn(params, 'c'), ['c comes', 'b becomes c']],
  ['Object.keys', Object.keys, ofKeys],
  ['for…in', forIn, ofKeys],
  ['Object.values', Object.values, ofAll],
  ['Object.entries', Object.entries, ofAll],
  ['spread', (params) => ({ ...params }), ofAll],
  ['JSON.stringify', (params) => JSON.stringify(params), ofAll],
])('reading %s', (_, read, relevant) => {
  test.each(Object.entries(changes))('when %s', async (change, url) => {
    startAt('/?a=1&b=1');
    const component = reader(read);
    await push(url);
    expect(component.renders).toBe(relevant.includes(change) ? 1 : 0);
    expect(component.shown).toEqual(reader(read).shown);
  });
});

test('values are arrays of strings, empty when absent', () => {
  startAt('/?a=1&b=&a=2&flag');
  const { shown } = reader((params) => [{ ...params }, params.none, 'none' in params]);
  expect(shown).toEqual([{ a: ['1', '2'], b: [''], flag: [''] }, [], false]);
});

test('a key that is no longer read is dropped', async () => {
  const component = reader((params) => (params.mode[0] === 'b' ? params.b : params.a));
  await replace('/?mode=b');
  await replace('/?mode=b&a=1');
  expect(component.renders).toBe(1);
  await replace('/?mode=b&a=1&b=2');
  expect([component.renders, component.shown]).toEqual([2, ['2']]);
});

test('a key dropped for a prop is forgotten at the next change to anything read', async () => {
  const component = reader((params, { name }) => params[name], { props: { name: 'a' } });
  component.rerender({ name: 'b' });
  await replace('/?b=1');
  await replace('/?b=1&a=1');
  expect(component.renders).toBe(2);
});

test('a read outside a render gets the current value, and subscribes', async () => {
  const component = reader(() => {});
  await push('/?a=1');
  expect([component.value.a, component.renders]).toEqual([['1'], 0]);
  await push('/?a=2');
  expect([component.value.a, component.renders]).toEqual([['2'], 1]);
});

test('params and its arrays keep their identity while unchanged', async () => {
  startAt('/?a=1&b=1');
  const component = reader((params) => [params.a, params.b, params.none]);
  const { value, shown } = component;
  await push('/?a=1&b=1&c=1');
  component.rerender();
  expect(component.value).toBe(value);

  await push('/?a=1&b=2');
  expect(component.value).not.toBe(value);
  expect(component.shown.map((array, index) => array === shown[index])).toEqual([
    true,
    false,
    true,
  ]);
  expect(value.b, 'an old params keeps its values').toEqual(['1']);
});

test('mutating an array affects neither the store, another component, nor the next read', async () => {
  startAt('/?tag=b&tag=a');
  const mutator = reader((params) => [params.tag.reverse(), params.none.push('x')]);
  const other = reader((params) => [params.tag, params.none]);
  mutator.rerender();
  expect(mutator.shown).toEqual([['a', 'b'], 1]);
  expect(other.shown).toEqual([['b', 'a'], []]);

  await event(() => other.set((current) => ({ ...current, x: '1' })));
  expect([location.search, mutator.renders]).toEqual(['?tag=b&tag=a&x=1', 1]);
});

test('assigning to params, or deleting from it, changes nothing', async () => {
  startAt('/?query=a&search=b');
  const { value: params } = probe(useQueryParams);
  for (const key of ['query', 'search', 'absent']) {
    params[key] = ['x'];
    delete params[key];
    Object.defineProperty(params, key, { value: ['y'] });
  }
  expect({ ...params }).toEqual({ query: ['a'], search: ['b'] });
});

test('console.log shows the current values, and subscribes to nothing', async () => {
  startAt('/?a=1');
  const component = reader(() => {});
  expect(inspect(component.value)).toBe("{ a: [ '1' ] }");
  await push('/?a=2');
  expect(inspect(component.value)).toBe("{ a: [ '2' ] }");
  expect(inspect(component.value, { customInspect: false, depth: 0 })).toContain('?a=2');
  expect(component.renders).toBe(0);
});

test.each(['__proto__', 'constructor', 'toString', 'search', 'A & B', 'a=b', '', '?'])(
  '%j is an ordinary key, through a reload',
  async (key) => {
    const component = reader((params) => params[key]);
    expect(component.shown).toEqual([]);
    await event(() => component.set({ [key]: 'x' }));
    await event(() => component.set((current) => ({ ...current, other: 'y' })));
    const link = location.href;
    await push('/');
    await push(link);
    expect(component.shown).toEqual(['x']);
    expect(Object.keys(component.value)).toEqual([key, 'other']);
  },
);
