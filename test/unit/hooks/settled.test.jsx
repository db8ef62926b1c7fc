import { beforeEach, expect, test, vi } from 'vitest';
import * as p from 'tracked-params';
import { back, event, pass, probe, push } from '../../support/probe.jsx';

const { useQueryStates, useSettled } = p;
const schema = {
  q: p.parseAsString.withOptions({ limitUrlUpdates: p.debounce(300), resets: ['page'] }),
  page: p.parseAsInteger.withDefault(1),
  other: p.parseAsString,
};

beforeEach(() => void vi.useFakeTimers());

function mount(read = ({ q, page }) => [q, page]) {
  const { set } = probe(
    () => useQueryStates(schema),
    () => {},
  );
  const useRead = () => {
    const [values, isPending] = useSettled(schema);
    return { seen: [...read(values), isPending] };
  };
  return [probe(useRead, ({ seen }) => seen), set];
}

test('a debounced write and its resets arrive together, after one render for the wait', async () => {
  await push('?page=3');
  const [hook, set] = mount();
  for (const q of ['a', 'ab']) await event(() => set({ q }));
  expect([hook.shown, hook.renders]).toEqual([[null, 3, true], 1]);
  await pass(300);
  expect([hook.shown, hook.renders]).toEqual([['ab', 1, false], 2]);
});

test('other writes and links do not wait for it', async () => {
  const [hook, set] = mount();
  await event(() => set({ q: 'a' }));
  await event(() => set({ page: 2 }));
  expect(hook.shown).toEqual([null, 2, true]);
  await push('?q=link');
  expect(hook.shown).toEqual(['link', 1, false]);
});

test('a throttled write waits too', async () => {
  const [hook, set] = mount();
  await pass(10_000);
  for (const page of [2, 3]) await event(() => set({ page }, { limitUrlUpdates: p.throttle(500) }));
  expect(hook.shown).toEqual([null, 2, true]);
  await pass(500);
  expect(hook.shown).toEqual([null, 3, false]);
});

test('a write that is kept out of the URL for good is not pending', async () => {
  const [hook, set] = mount();
  await event(() => set({ page: 2 }, { throttleMs: Infinity }));
  expect([hook.shown, location.search]).toEqual([[null, 1, false], '']);
});

test.each([
  ['a flush', () => event(p.queryStore.flush), 'a'],
  ['Back', back, null],
  ['undoing it', (set) => event(() => set({ q: null })), null],
])('%s ends the wait', async (_, end, q) => {
  await push('/');
  const [hook, set] = mount();
  await event(() => set({ q: 'a' }));
  await end(set);
  expect(hook.shown).toEqual([q, 1, false]);
});

test('a key that it has not read causes no render, unless it reads none', async () => {
  const [hook, set] = mount();
  const [spinner] = mount(() => []);
  await event(() => set({ other: 'a' }, { limitUrlUpdates: p.debounce(300) }));
  expect(spinner.shown).toEqual([true]);
  await pass(300);
  expect([hook.renders, spinner.shown]).toEqual([0, [false]]);
});
