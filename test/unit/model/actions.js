import fc from 'fast-check';

export const KEYS = ['a', 'b', 'c'];

const key = fc.constantFrom(...KEYS);
const value = fc.constantFrom('1', '2', 'x y', null);
const patch = fc.dictionary(key, value, { noNullPrototype: true });
const history = fc.constantFrom('push', 'replace');
const slot = fc.nat(3);
const action = (type, fields = {}) =>
  fc.record({ type: fc.constant(type), ...fields }, { noNullPrototype: true });

const limitUrlUpdates = fc.option(
  fc.record({
    method: fc.constantFrom('debounce', 'throttle'),
    timeMs: fc.constantFrom(0, 100, 2000),
  }),
  { nil: undefined, freq: 2 },
);

/** What can happen inside one event. */
const instant = fc.oneof(
  { weight: 4, arbitrary: action('typed write', { patch, history, limitUrlUpdates }) },
  action('params write', { patch, history }),
  action('store write', { patch, history }),
  { weight: 2, arbitrary: action('navigate', { patch, history, isOtherPath: fc.boolean() }) },
  action('hide'),
  action('spend allowance'),
  action('refuse', { calls: fc.integer({ min: 1, max: 3 }), isSilent: fc.boolean() }),
);

const reader = {
  slot,
  kind: fc.constantFrom(
    ...['params', 'presence', 'list', 'state', 'states'],
    ...['settled', 'href', 'table', 'ready', 'remembered'],
  ),
  keys: fc.uniqueArray(key, { maxLength: 2 }),
};

export const steps = fc.array(
  fc.oneof(
    {
      weight: 6,
      arbitrary: action('event', { all: fc.array(instant, { minLength: 1, maxLength: 3 }) }),
    },
    { weight: 2, arbitrary: action('go', { delta: fc.constantFrom(-1, 1) }) },
    { weight: 2, arbitrary: action('wait', { ms: fc.constantFrom(1, 60, 300, 2500) }) },
    { weight: 3, arbitrary: action('read', reader) },
    action('unmount', { slot }),
  ),
  { maxLength: 40, size: 'max' },
);

const duration = fc.oneof(
  { weight: 9, arbitrary: fc.constantFrom(1, 50, 400) },
  fc.constant('never'),
);
const plan = fc.record({ ms: duration, redirects: fc.boolean() });
const options = fc.record({ history, limitUrlUpdates, shallow: fc.boolean() });

/** Our writes, and a data router's own work. */
export const routerSteps = fc.array(
  fc.oneof(
    { weight: 6, arbitrary: action('write', { patch, options }) },
    { weight: 4, arbitrary: action('wait', { ms: fc.constantFrom(1, 60, 300, 2500) }) },
    action('link', { plan }),
    action('submit', { plan }),
    action('fetcher', { plan }),
    action('revalidate'),
    action('slow down', { ms: duration }),
  ),
  { maxLength: 20, size: 'max' },
);

const keys = fc.uniqueArray(key, { maxLength: 2 });
const item = fc.constantFrom('x', 'y', 'd');
const onKey = { slot: fc.nat(1), key };

/** Two components, each with a memoised child that is given its values. */
export const valueApps = fc.array(
  fc.record({
    keys,
    childKeys: keys,
    isInline: fc.boolean(),
    track: fc.constantFrom('reads', 'all'),
  }),
  { minLength: 2, maxLength: 2 },
);

const useOfValues = fc.oneof(
  { weight: 3, arbitrary: action('mutate', { ...onKey, item, setsCopy: fc.boolean() }) },
  { weight: 3, arbitrary: action('move', { ...onKey, from: key }) },
  ...['update', 'clear', 'freeze', 'save', 'undo'].map((type) => action(type, onKey)),
);

export const valueSteps = fc.array(
  fc.oneof(
    { weight: 5, arbitrary: action('event', { all: fc.array(useOfValues, { maxLength: 4 }) }) },
    action('link', { key, item }),
  ),
  { maxLength: 15, size: 'max' },
);
