import useTheirs from 'react-use-query-params';
import { describe, expect, test } from 'vitest';
import useOurs from 'tracked-params';
import { back, event, probe, push, startAt } from '../../support/probe.jsx';

describe.each([
  ['react-use-query-params', useTheirs],
  ['tracked-params', useOurs],
])('the documented usage, on %s', (_, useQueryParams) => {
  const colour = () => probe(useQueryParams, (params) => params.colour);

  test('reads arrays, and writes a string or an array', async () => {
    const component = colour();
    expect(component.shown).toEqual([]);
    await event(() => component.set({ colour: 'red' }));
    expect([location.search, component.shown]).toEqual(['?colour=red', ['red']]);
    await event(() => component.set({ colour: ['red', 'dark blue'] }));
    expect(location.search).toBe('?colour=red&colour=dark+blue');
    expect(component.shown).toEqual(['red', 'dark blue']);
  });

  test('an object replaces the query, and a function can keep it', async () => {
    startAt('/?size=s');
    const component = colour();
    await event(() => component.set((params) => ({ ...params, colour: 'red' })));
    expect(location.search).toBe('?size=s&colour=red');
    await event(() => component.set({ colour: 'blue' }));
    expect(location.search).toBe('?colour=blue');
  });

  test('pushes by default, and replaces on request', async () => {
    const component = colour();
    await event(() => component.set({ colour: 'red' }));
    await event(() => component.set({ colour: 'blue' }));
    await event(() => component.set({ colour: 'green' }, true));
    await back();
    expect(component.shown).toEqual(['red']);
  });

  test('re-renders for a key that was read, and not for another', async () => {
    const component = colour();
    await push('/?size=s');
    expect(component.renders).toBe(0);
    await push('/?size=s&colour=red');
    expect(component.renders).toBe(1);
  });

  test('iteration follows added and removed keys', async () => {
    startAt('/?a=1');
    const component = probe(useQueryParams, Object.keys);
    await push('/?a=1&b=2');
    expect(component.shown).toEqual(['a', 'b']);
    await push('/?b=2');
    expect(component.shown).toEqual(['b']);
  });
});
