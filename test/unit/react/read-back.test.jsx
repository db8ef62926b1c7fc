import { useState } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import {
  createParser,
  createSerializer,
  parseAsArrayOf,
  parseAsFloat,
  parseAsInteger,
  parseAsSchema,
  parseAsString,
  QueryProvider,
  queryStore,
  useQueryState,
  useQueryStates,
  useQuerySync,
  useUrlState,
} from 'tracked-params';
import { takeLogs } from '../../support/console.js';
import { back, event, probe, push, replace, startAt } from '../../support/probe.jsx';

const trimmed = () =>
  createParser({ parse: (text) => text.trim(), serialize: (text) => text.trim() });
const threeLetters = createParser({ parse: (text) => (text[2] ? text : null), serialize: String });
const validated = parseAsSchema(z.string().min(3, 'too short'));
const asSet = { readBack: false };
const provider =
  (props) =>
  ({ children }) => <QueryProvider {...props}>{children}</QueryProvider>;

describe('with readBack: false', () => {
  const levels = ['provider', 'hook', 'parser', 'call'];

  test.each(levels)('given to the %s, it beats the levels below', async (level) => {
    const [defaultOptions, hook, parser, call] = levels.map((_, index) => ({
      readBack: [true, false, undefined][Math.sign(index - levels.indexOf(level)) + 1],
    }));
    const field = probe(
      () => useQueryStates({ q: trimmed().withOptions(parser) }, hook),
      (values) => values.q,
      { wrapper: provider({ defaultOptions }) },
    );
    for (const [q, search] of [
      ['a', '?q=a'],
      ['a ', '?q=a'],
      ['a b', '?q=a+b'],
    ]) {
      await event(() => field.set({ q }, call));
      expect([field.shown, location.search]).toEqual([q, search]);
    }
    expect(field.renders).toBe(3);
  });

  test('hooks with a like parser get the very value, and others read the text', async () => {
    const useIds = () => useQueryState('k', parseAsArrayOf(parseAsInteger));
    const [writer, reader] = [probe(useIds), probe(useIds)];
    const others = [parseAsString, parseAsArrayOf(parseAsFloat)].map((parser) =>
      probe(() => useQueryState('k', parser)),
    );
    const bystander = probe(
      () => useQueryStates({ k: parseAsString }),
      () => {},
    );
    const ids = [1.6];
    await event(() => writer.set(ids, asSet));
    for (const hook of [writer, reader, probe(useIds)]) expect(hook.value).toBe(ids);
    expect([...others.map((hook) => hook.value), bystander.renders]).toEqual(['2', [2], 0]);

    await event(() => writer.set((old) => (old.push(3), old), asSet));
    expect([location.search, reader.renders]).toEqual(['?k=2,3', 2]);
  });

  test.each([
    ['a setter', (hook) => hook.set],
    [
      'queryStore',
      (_, schema) =>
        (...args) =>
          queryStore.write(schema, ...args),
    ],
  ])('an object that an updater of %s passes along renders no reader', async (_, writerOf) => {
    startAt('?ids=1,2');
    const schema = { ids: parseAsArrayOf(parseAsInteger), n: parseAsInteger };
    const reader = probe(
      () => useQueryStates(schema),
      (values) => values.ids,
    );
    const { shown } = reader;
    await event(() => writerOf(reader, schema)((old) => ({ ...old, n: 1 }), asSet));
    expect([location.search, reader.renders]).toEqual(['?ids=1,2&n=1', 0]);
    expect(reader.shown).toBe(shown);
  });

  test('text that its parser refuses is written, and is not reported', async () => {
    const field = probe(() => useQueryState('q', threeLetters.withOptions(asSet)));
    await event(() => field.set('ab'));
    expect([field.value, location.search]).toEqual(['ab', '?q=ab']);
  });

  test.each([
    [parseAsInteger, Infinity, 'Infinity', 'Infinity is not a safe integer'],
    [validated, 'ab', 'ab', 'too short'],
    [parseAsString, 'x'.repeat(2 ** 20), expect.any(String), expect.stringContaining('1 MiB')],
  ])(
    'a value that cannot be written removes the key, and is reported (%#)',
    async (parser, value, text, cause) => {
      startAt('?k=123&other=1');
      const onInvalid = vi.fn();
      const field = probe(
        () => useQueryStates({ k: parser, n: parseAsInteger }, asSet),
        (values) => values.k,
        { wrapper: provider({ onInvalid }) },
      );
      await event(() => field.set({ k: value, n: 2 }));
      expect([field.shown, location.search]).toEqual([value, '?other=1&n=2']);
      expect(onInvalid.mock.calls).toEqual([[{ key: 'k', text, cause }]]);
    },
  );

  test('a serializer still throws', () => {
    const link = createSerializer({ n: parseAsInteger.withOptions(asSet) });
    expect(() => link({ n: NaN })).toThrow('Cannot write "n"');
  });

  test.each([
    ['a write to another key', () => queryStore.write({ x: '1' }, { history: 'push' }), 'a '],
    ['a replace that keeps its text', () => replace('?q=a&x=1'), 'a '],
    ['a link', () => push('?q=a'), 'a'],
    ['Back to the same text', back, 'a'],
    ['a change and its undoing', async () => [await replace('?q=b'), await replace('?q=a')], 'a'],
    ['a write that reads back', ({ set }) => set('a', { readBack: true }), 'a'],
  ])('after %s', async (name, change, expected) => {
    await push('?q=a');
    await push('?q=a');
    const field = probe(() => useQueryState('q', trimmed().withOptions(asSet)));
    await event(() => field.set('a '));
    if (name.startsWith('a write')) await event(() => change(field));
    else await change(field);
    expect(field.value).toBe(expected);
  });

  test('the value is forgotten with the last hook', async () => {
    const useField = () => useQueryState('q', trimmed().withOptions(asSet));
    const field = probe(useField);
    await event(() => field.set('a '));
    await event(field.unmount);
    expect(probe(useField).value).toBe('a');
  });

  test('useUrlState holds an emptied number in its draft, until Back', async () => {
    await push('/');
    await push('?n=5');
    const hook = probe(
      () => useUrlState({ n: 1 }, asSet),
      ({ urlState }) => urlState.n,
    );
    await event(() => hook.value.setState({ n: NaN }));
    expect([hook.shown, location.search]).toEqual([NaN, '?n=5']);
    await event(() => hook.value.setUrl());
    expect([hook.shown, location.search]).toEqual([NaN, '']);
    await back();
    expect(hook.shown).toBe(1);
  });

  test('useQuerySync removes a key that it cannot write, and sees changes in place', async () => {
    const schema = { q: validated, tags: parseAsArrayOf(parseAsString) };
    const hook = probe(() => {
      const [values, setValues] = useState({ q: 'abc', tags: ['a'] });
      useQuerySync(schema, values, setValues, asSet);
      return [values, setValues];
    });
    await event();
    await event(() => (hook.value.tags.push('b'), hook.set({ ...hook.value, q: 'ab' })));
    expect([hook.value.q, location.search]).toEqual(['ab', '?tags=a,b']);
    expect(takeLogs()).toEqual([expect.stringContaining('too short')]);
  });
});
