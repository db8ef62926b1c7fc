import { fireEvent, render, screen } from '@testing-library/react';
import { useState } from 'react';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import * as api from 'tracked-params';
import { event, probe, push, replace, startAt } from '../../support/probe.jsx';

const { createParser, parseAsInteger, parseAsSchema, parseAsString } = api;
const { useQueryState, useQueryStates } = api;

const longEnough = parseAsSchema(z.string().min(3, 'too short').catch(''));
const trimmed = parseAsSchema(z.string().trim().default(''));
const threeLetters = createParser({ parse: (text) => (text[2] ? text : null), serialize: String });
const count = parseAsInteger.withDefault(10);
const page = parseAsInteger.withDefault(1);
const toNumber = (text) => (text ? Number(text) : null);

const input = () => screen.getByRole('textbox');
const type = (value) => event(() => fireEvent.change(input(), { target: { value } }));

/** A field for the key `k`, with another hook and `useSettled` beside it. */
function field(parser, toValue = (text) => text) {
  const own = { renders: 0 };
  function Field() {
    [own.value, own.set] = useQueryState('k', parser);
    own.renders++;
    const text = own.value === null || Number.isNaN(own.value) ? '' : own.value;
    return <input value={text} onChange={({ target }) => own.set(toValue(target.value))} />;
  }
  render(<Field />);
  const other = probe(() => useQueryState('k', parser));
  const settled = probe(
    () => api.useSettled({ k: parser }),
    ({ k }) => k,
  );
  return { own, other, settled };
}

describe('the hook that writes shows what is typed, and all else gets what reads back', () => {
  // prettier-ignore
  test.each([
    ['a minimum length', longEnough, undefined, [['t', '', ''], ['tea', '?k=tea', 'tea'], ['te', '', '']]],
    ['a trim', trimmed, undefined, [[' ', '', ''], ['earl ', '?k=earl', 'earl'], ['earl g', '?k=earl+g', 'earl g']]],
    ['a parse that refuses what it has written', threeLetters, undefined, [['te', '', null], ['tea', '?k=tea', 'tea']]],
    ['an integer', count, parseFloat, [['3.7', '?k=4', 4], ['', '', 10], ['5', '?k=5', 5]]],
    ['an integer that is emptied to null', count, toNumber, [['1', '?k=1', 1], ['', '', 10]]],
    ['an integer that is emptied at once', count, toNumber, [['', '', 10]]],
    ['an integer that is emptied to undefined', count, (text) => toNumber(text) ?? undefined, [['', '', 10]]],
    ['an integer that is given text', count, undefined, [['-', '', 10], ['-2', '?k=-2', -2], ['', '', 10]]],
    ['a minimum', parseAsSchema(z.number().min(18).default(30)), Number, [['2', '', 30], ['21', '?k=21', 21]]],
  ])('for %s', async (_, parser, toValue, steps) => {
    const { other, settled } = field(parser, toValue);
    for (const [text, search, value] of steps) {
      await type(text);
      expect([input().value, location.search]).toEqual([text, search]);
      expect([other.value, settled.shown]).toEqual([value, value]);
    }
  });

  test('with one render for each letter, and none for a hook whose value stays', async () => {
    const { own, other } = field(longEnough);
    own.renders = 0;
    for (const text of ['t', 'te']) await type(text);
    expect([own.renders, other.renders]).toEqual([2, 0]);
  });

  test('with useUrlState', async () => {
    function Guests() {
      const { urlState, setUrl } = api.useUrlState({ n: 2 });
      const onChange = ({ target }) => setUrl({ n: toNumber(target.value) });
      return <input value={urlState.n ?? ''} onChange={onChange} />;
    }
    startAt('?n=5');
    render(<Guests />);
    await type('');
    expect([input().value, location.search]).toEqual(['', '']);
  });

  test('with useQuerySync, which logs nothing', async () => {
    function Form() {
      const [values, setValues] = useState({ k: '' });
      api.useQuerySync({ k: longEnough }, values, setValues);
      return <input value={values.k} onChange={({ target }) => setValues({ k: target.value })} />;
    }
    render(<Form />);
    input().focus();
    await type('tea');
    expect(location.search).toBe('?k=tea');
    await type('te');
    expect([input().value, location.search]).toEqual(['te', '']);
  });
});

describe('a draft', () => {
  test.each([
    [
      'stays after a write to another key',
      () => event(() => api.queryStore.write({ x: '1' })),
      'te',
    ],
    ['stays after a replace that leaves its key', () => replace('?x=1'), 'te'],
    ['stays when its hook sets it again', ({ own }) => event(() => own.set((old) => old)), 'te'],
    ['ends when its hook sets another value', ({ own }) => event(() => own.set(null)), ''],
    ['ends when another hook clears the key', ({ other }) => event(() => other.set(null)), ''],
    ['ends when someone else changes the key', () => replace('?k=mint'), 'mint'],
    ['ends with a link', () => push('?x=1'), ''],
  ])('%s', async (_, change, expected) => {
    const hooks = field(longEnough);
    await type('te');
    await change(hooks);
    expect(input().value).toBe(expected);
  });

  test('stays out of a link that is built from it, even by a render that is behind', async () => {
    const schema = { k: parseAsSchema(z.email()), page };
    const link = api.createSerializer(schema);
    function Search() {
      const [{ k }, set] = useQueryStates(schema);
      const [before, setBefore] = useState(null);
      const href = api.useHref(schema);
      return (
        <>
          <input
            value={k ?? ''}
            onChange={({ target }) => [setBefore(k), set({ k: target.value })]}
          />
          <output>{link({ k: before, page: 2 }) + href({ k, page: 3 })}</output>
        </>
      );
    }
    const { unmount } = render(<Search />);
    for (const text of ['a', 'a@', 'a@b']) await type(text);
    expect(screen.getByRole('status').textContent).toBe('?page=2?page=3');
    await type('a@b.de');
    expect(screen.getByRole('status').textContent).toBe('?page=2?k=a@b.de&page=3');
    expect(() => link({ k: 'never typed' })).toThrow('Cannot write "k"');
    await event(unmount);
    expect(() => link({ k: 'a@' })).toThrow('Cannot write "k"');
  });

  test('is refused from code once it has ended', async () => {
    const { own } = field(longEnough);
    for (const text of ['te', 'tea']) await type(text);
    expect(() => own.set('te')).toThrow('Cannot write "k"');
  });
});

describe('null gives the default', () => {
  test.each([
    ['after the field’s own', (set, n) => set({ n, page: null })],
    ['before it', (set, n) => set({ page: null, n })],
    ['in a call of its own', (set, n) => [set({ page: null }), set({ n })]],
  ])('for a key that an edit resets, %s', async (_, write) => {
    function Price() {
      const [values, set] = useQueryStates({ n: count, page });
      const onChange = ({ target }) => write(set, toNumber(target.value));
      return <input value={values.n ?? ''} title={`page ${values.page}`} onChange={onChange} />;
    }
    render(<Price />);
    for (const text of ['1', '']) {
      await type(text);
      expect([input().value, input().title]).toEqual([text, 'page 1']);
    }
  });

  test('for a key that a field of React’s own state resets', async () => {
    function Search() {
      const [text, setText] = useState('');
      const [value, setPage] = useQueryState('page', page);
      const onChange = ({ target }) => [setText(target.value), setPage(null)];
      return <input value={text} title={`page ${value}`} onChange={onChange} />;
    }
    render(<Search />);
    for (const text of ['1', '']) await type(text);
    expect(input().title).toBe('page 1');
  });

  test('where that is empty too', async () => {
    startAt('?k=a');
    const { own } = field(parseAsString.withDefault(''), (text) => text || null);
    await type('');
    expect(own.value).toBe('');
  });
});

describe('from a button or from code', () => {
  test.each([
    ['NaN', count, NaN, '5'],
    ['undefined', count, undefined, '5'],
    ['undefined from an updater', count, () => undefined, '5'],
    ['undefined, where null is a value', api.nullable(parseAsInteger, 'any'), undefined, '5'],
    ['an invalid Date', api.parseAsIsoDate, new Date(NaN), '2025-07-17'],
    ['no text for a choice', api.parseAsStringLiteral(['a']), '', 'a'],
    ['no text for a number', count, '', '5'],
    ['no text for a validator', parseAsSchema(z.email()), '', 'a@example.com'],
  ])('%s removes the key', async (_, parser, value, text) => {
    startAt(`?k=${text}&x=1`);
    const hook = probe(() => useQueryState('k', parser));
    await event(() => hook.set(value));
    expect([hook.value, location.search]).toEqual([parser.defaultValue ?? null, '?x=1']);
  });

  test('undefined in a patch leaves a key alone, and no text is a text', async () => {
    startAt('?n=5');
    const hook = probe(() => useQueryStates({ n: count, q: parseAsString }));
    await event(() => hook.set({ n: undefined, q: '' }));
    expect(location.search).toBe('?n=5&q=');
  });

  test.each(['button', 'checkbox'])('a %s throws for a refused value', async (kind) => {
    const hook = probe(() => useQueryState('k', longEnough));
    let message;
    function onClick() {
      try {
        hook.set('te');
      } catch (error) {
        ({ message } = error);
      }
    }
    render(<input type={kind} onClick={onClick} />);
    await event(() => fireEvent.click(screen.getByRole(kind)));
    expect(message).toBe('[tracked-params] Cannot write "k": too short');
  });
});
