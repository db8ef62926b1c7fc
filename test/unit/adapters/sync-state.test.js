// @vitest-environment node
// The machine that keeps a router in step, without a router.
import { expect, test } from 'vitest';
import * as machine from '../../../src/adapters/shared/sync/sync-state.ts';
import { PLAIN_WRITE } from '../../../src/store/options.ts';

const LOAD = { ...PLAIN_WRITE, shallow: false };
const at = (search, path = '/list') => ({ path, search });

const after = (...events) =>
  [
    { type: 'entryChanged', entry: at('?page=1') },
    { type: 'routerRead', address: at('?page=1') },
    ...events.flat(),
  ].reduce(machine.nextState, machine.INITIAL_STATE);

const write = (search, options = PLAIN_WRITE) => [
  { type: 'entryChanged', entry: at(search) },
  { type: 'wrote', options },
];
const tell = (search, options = PLAIN_WRITE) => ({ type: 'told', search, options });
const navigation = (search, rendered) => [
  { type: 'navigationStarting', isPush: true },
  { type: 'navigationStarted', search, rendered },
];
const meaningOf = (state, address, isPush = true) =>
  machine.meaningOf(state, { address, isPush, knownSearch: state.known.search });

test('a write goes through each phase', () => {
  const events = [write('?q=t'), tell('?q=t'), { type: 'followed', options: PLAIN_WRITE }];
  const phases = [0, 1, 2, 3].map((count) => after(...events.slice(0, count)).phase.name);
  expect(phases).toEqual(['watching', 'behind', 'following', 'level']);
});

test('the race that the architecture page walks through', () => {
  const steps = [
    [],
    write('?page=1&q=tea'),
    { type: 'routerMoved', address: at('?page=2') },
    write('?page=2&q=tea'),
    tell('?page=2&q=tea'),
    { type: 'followed', options: PLAIN_WRITE },
  ];
  const states = steps.map((_, step) => after(...steps.slice(0, step + 1)));
  expect(states.map(({ phase }) => phase.name).join(' ')).toBe(
    'watching behind behind behind following level',
  );
  expect(meaningOf(states[1], at('?page=2')).search).toBe('?page=2&q=tea');
});

test('until the app writes, nothing leaves the first phase, and a call means what it says', () => {
  const state = after(
    navigation('?page=1'),
    { type: 'abandoned' },
    { type: 'entryChanged', entry: at('?own=1') },
  );
  expect(state.phase.name).toBe('watching');
  expect(meaningOf(state, at('?page=2'))).toEqual({ kind: 'change', search: '?page=2' });
});

test.each([
  ['the router’s setter keeps a write that it missed', '?page=1', '?page=2', '?page=2&q=t'],
  ['a link that was made in view of the write drops it', '?page=1&q=t', '?page=2', '?page=2'],
  ['the router wins a key that both have changed', '?page=1', '?page=1&q=x', '?page=1&q=x'],
])('%s', (_, builtOn, theirs, search) => {
  const state = after(write('?page=1&q=t'), navigation(builtOn));
  expect(meaningOf(state, at(theirs))).toEqual({ kind: 'change', search });
});

test('a refresh from the last render keeps a write that the router has answered since', () => {
  const answer = { type: 'routerAnswered', address: at('?q=t'), isPush: false };
  const state = after(write('?q=t'), tell('?q=t'), answer, navigation('?q=t', '?page=1'));
  expect(meaningOf(state, at('?page=1'), false).search).toBe('?q=t');
});

test('a late call for an earlier write is an answer, even after Back', () => {
  const back = [{ type: 'routerRead', address: at('?old=1') }, { type: 'abandoned' }];
  const state = after(write('?q=t'), tell('?q=t'), back);
  expect(meaningOf(state, at('?q=t'), false)).toEqual({ kind: 'answer' });
});

test('a redirect that takes our key away is obeyed, and another path is a departure', () => {
  const state = after(write('?page=1&q=t', LOAD), tell('?page=1&q=t', LOAD));
  expect(meaningOf(state, at('?page=1'), false).search).toBe('?page=1');
  expect(meaningOf(state, at('', '/login'))).toEqual({ kind: 'departure' });
});

test('a load that another navigation cancels waits to run again', () => {
  const { phase } = after(write('?q=t', LOAD), tell('?q=t', LOAD), navigation('?page=1'));
  expect(phase).toMatchObject({ name: 'behind', waiting: { shallow: false } });
});

test.each([
  ['a shallow write waits for a load', [tell('?q=t', LOAD), write('?q=u')], '?q=u', 'nothing yet'],
  ['a write that was undone needs no telling', [write('?page=1')], '?page=1', 'nothing'],
  ['a load is asked for even so', [write('?page=1', LOAD)], '?page=1', LOAD],
])('%s', (_, events, search, expected) => {
  const state = after(write('?q=t'), ...events);
  expect(machine.whatToTell(state, search, '?page=1')).toEqual(expected);
});
