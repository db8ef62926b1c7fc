import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { useQueryState, useUrlState } from 'tracked-params';
import { withQueryTesting } from 'tracked-params/testing';
import { takeLogs } from '../../support/console.js';
import { back, event, probe, push, recordHistory, replace, startAt } from '../../support/probe.jsx';

const defaultsOf = () => ({
  name: '',
  guests: 2,
  pets: true,
  day: new Date(0),
  sizes: [1],
  tags: [],
  address: { city: 'Oslo', since: new Date(0), note: undefined },
  extra: undefined,
});
// The defaults are inline, and so new on each render.
const mount = (read = (state) => ({ ...state }), options, wrapper) =>
  probe(
    () => useUrlState(defaultsOf(), options),
    ({ urlState }) => read(urlState),
    { wrapper },
  );

describe('types', () => {
  test('any state survives a reload', async () => {
    const date = fc.date({ noInvalidDate: true });
    const text = fc.oneof(
      fc.string({ unit: 'grapheme' }),
      fc.constantFrom('1', 'true', 'null', '"a"', '[]', '$date', '$$date', '1970-01-01T00:00:00Z'),
    );
    const number = fc.double({ min: -1e15, max: 1e15, noNaN: true }).map((value) => value + 0);
    const { data } = fc.letrec((tie) => ({
      data: fc.oneof(
        { maxDepth: 3 },
        text,
        number,
        fc.boolean(),
        date,
        fc.array(tie('data'), { maxLength: 3 }),
        fc.dictionary(text, tie('data'), { maxKeys: 3 }),
      ),
    }));
    const state = fc.record({
      name: text,
      guests: number,
      pets: fc.boolean(),
      day: date,
      sizes: fc.array(number),
      tags: fc.array(data, { maxLength: 2 }),
      address: fc.record({ city: text, since: date, note: data }),
      extra: data,
    });
    await fc.assert(
      fc.asyncProperty(state, async (state) => {
        const writer = mount(undefined, {}, withQueryTesting());
        let written;
        await event(() => (written = writer.value.setUrl(state)));
        const reader = mount(undefined, {}, withQueryTesting({ searchParams: await written }));
        expect(reader.shown).toEqual(state);
        for (const hook of [writer, reader]) hook.unmount();
      }),
    );
  });

  test('the link format', async () => {
    const { value } = mount();
    const tags = ['a', new Date(0), { $date: 1 }];
    await event(() => value.setUrl({ name: '1', guests: 0, pets: false, tags, extra: '1' }));
    expect(decodeURIComponent(location.search)).toBe(
      '?name=1&guests=0&pets=false&tags=["a",{"$date":"1970-01-01T00:00:00.000Z"},{"$$date":1}]&extra="1"',
    );
  });

  test.each([
    ['guests=many', 'not a number'],
    ['day=today', 'not a date'],
    ['sizes=[1,"2"]', '1: expected a number, not a string'],
    ['tags={}', 'expected a list, not an object'],
    ['tags=[{"$date":"x"}]', 'holds an invalid date'],
    ['address=null', 'expected an object, not nothing'],
    ['address={"city":"Rome"}', 'since: expected a date, not nothing'],
  ])('?%s is invalid', async (search, cause) => {
    startAt(`?${search}`);
    const hook = mount();
    await event();
    hook.rerender();
    await event();
    expect(hook.shown).toStrictEqual(defaultsOf());
    expect(takeLogs()).toEqual([expect.stringContaining(cause)]);
  });

  test.each([
    [{ sizes: ['1'] }, 'Cannot write "sizes": 0: expected a number, not a string'],
    [{ pets: 'no' }, 'Cannot write "pets": expected a boolean, not a string'],
    [{ tags: [new Set()] }, 'Cannot write "tags": JSON cannot hold'],
    [{ tags: [undefined] }, 'Cannot write "tags": a list cannot hold undefined'],
  ])('setting %j is refused, and changes nothing', (patch, message) => {
    const { value } = mount();
    expect(() => value.setUrl({ name: 'a', ...patch })).toThrow(message);
    expect([value.urlState.name, location.search]).toEqual(['', '']);
  });
});

describe('the draft', () => {
  test('is seen by the readers of its keys, and reaches the URL by setUrl', async () => {
    startAt('?other=%7e&guests=3');
    const hooks = ['name', 'guests', 'address'].map((key) => mount((state) => state[key]));
    const calls = recordHistory();
    await event(() => hooks[2].value.setState({ name: 'Ada' }));
    expect([hooks[0].shown, calls]).toEqual(['Ada', []]);
    await event(() => hooks[1].value.setUrl());
    expect(calls).toEqual([['replaceState', '?other=%7e&guests=3&name=Ada']]);
    expect(hooks.map((hook) => hook.renders)).toEqual([1, 0, 0]);
  });

  test('updaters chain, and get the defaults, which stay out of the URL', async () => {
    startAt('?t.name=Ada&t.extra=1');
    const { value } = mount(undefined, { prefix: 't.' });
    const calls = recordHistory();
    await event(() => {
      value.setState(({ guests }) => ({ guests: guests + 1, extra: undefined }));
      value.setUrl((current, { name }) => ({ ...current, name, guests: current.guests + 1 }), {
        history: 'push',
      });
    });
    expect(calls).toEqual([['pushState', '?t.guests=4']]);
  });

  test('reset clears it and the URL, and keeps other keys', async () => {
    startAt('?guests=3&extra=x&other=1');
    const hook = mount();
    await event(() => hook.value.setState({ name: 'Ada' }));
    await event(() => hook.value.reset());
    expect([hook.shown, location.search]).toStrictEqual([defaultsOf(), '?other=1']);
  });

  test.each([
    ['a link to the same URL', () => push('/?guests=3')],
    ['a replace with another path', () => replace('/next?guests=3')],
    ['Back', back],
  ])('is dropped by %s', async (_, navigate) => {
    await push('/?guests=3');
    const hook = mount((state) => state.name);
    await event(() => hook.value.setState({ name: 'Ada' }));
    await navigate();
    expect([hook.shown, location.search.includes('name')]).toEqual(['', false]);
  });

  test('outlives writes to other keys, but not to its own', async () => {
    const hook = mount(({ name, guests }) => [name, guests]);
    const tab = probe(() => useQueryState('tab', { history: 'push' }));
    await event(() => hook.value.setState({ name: 'Ada', guests: 3 }));
    await event(() => tab.set('b'));
    await replace('?guests=5');
    expect(hook.shown).toEqual(['Ada', 5]);
  });

  test('waits for its next reader, until the URL is touched', async () => {
    const first = mount();
    await event(() => first.value.setState({ name: 'Ada' }));
    await event(first.unmount);
    const second = mount();
    expect(second.shown.name).toBe('Ada');
    await event(second.unmount);
    startAt('/');
    expect(mount().shown.name).toBe('');
  });
});

test('values and setters keep their identity', async () => {
  startAt('?tags=["a"]');
  const hook = mount(({ tags, address, name }) => [tags, address, name]);
  const parts = ({ shown, value }) => [
    shown[0],
    shown[1],
    value.setState,
    value.setUrl,
    value.reset,
  ];
  const before = parts(hook);
  await event(() => hook.value.setUrl({ name: 'Ada' }));
  hook.rerender();
  parts(hook).forEach((part, index) => expect(part).toBe(before[index]));
});
