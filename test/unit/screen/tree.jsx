// Random trees of React's boundaries and ours, whose leaves each show one key through one hook.
import fc from 'fast-check';
import React, { memo, StrictMode, Suspense, useEffect, useState } from 'react';
import * as api from 'tracked-params';
import { useTableParams } from 'tracked-params/tanstack-table';

// One key has a capital, as hooks also watch a key's folded spelling.
export const KEYS = ['q', 'sortBy'];

const text = api.parseAsString.withDefault('');
export const schema = { q: text, sortBy: text, unread: text };
const filters = Object.fromEntries(
  KEYS.map((key) => [key, { [key]: text.withOptions({ filter: { label: key } }) }]),
);
const DEFAULTS = { q: '', sortBy: '' };

function useSynced(key) {
  const [values, setValues] = useState({ [key]: '' });
  api.useQuerySync(filters[key], values, setValues);
  return values[key];
}

/** Reads its key only while a switch is off. */
function useReadLate(key, app) {
  const [values] = api.useQueryStates(schema);
  return useSwitch(app, 0) ? undefined : values[key];
}

const HOOKS = {
  useQueryState: (key) => api.useQueryState(key, text)[0],
  useQueryStates: (key) => api.useQueryStates(schema)[0][key],
  trackAll: (key) => api.useQueryStates(filters[key], { track: 'all' })[0][key],
  useQueryParams: (key) => api.useQueryParams()[0][key].join(),
  useDerived: (key, app) => api.useDerived(schema, (values) => app.derive(values[key])),
  useFilters: (key) => api.useFilters(filters[key]).active[0]?.value ?? '',
  useUrlState: (key) => api.useUrlState(DEFAULTS).urlState[key],
  useHref: (key) => new URLSearchParams(api.useHref(schema)({ unread: 'x' })).get(key) ?? '',
  useTableParams: (key) => useTableParams({ urlKeys: { q: key } }).state.globalFilter,
  useSettled: (key) => api.useSettled(schema)[0][key],
  useSearchParams: (key, app) => app.useSearchParams(key),
  useQuerySync: useSynced,
  readLate: useReadLate,
  withOthers(key) {
    api.useRemembered({ remembered: text }, { name: 'screen' });
    api.useQueryReady();
    return api.useQueryState(key, text)[0];
  },
};

/** Hooks at one pace must agree in every commit. Those without a pace may each be on their way. */
function paceOf(hook, above, app) {
  // Outside its own events, React 17 commits each update by itself.
  if (hook === 'useQuerySync' || !React.startTransition) return undefined;
  if (above.deferred) return above.deferred + (hook === 'useSettled' ? ' settled' : '');
  if (hook === 'useSettled' || above.hasTransitions) return undefined;
  return hook === 'useSearchParams' && app.hasSearchParams ? 'router' : 'at once';
}

/** Notes a navigation that started while React mounted this. `useSearchParams` may get that late. */
export function useMountRace(app, rendered, getCurrent) {
  const [check] = useState(() => () => void (app.hasMountRace ||= rendered !== getCurrent()));
  useEffect(check, [check]);
}

function Leaf({ app, hook, name, page, pace }) {
  const value = HOOKS[hook](name, app);
  app.renders.push({ hook, name });
  // A form keeps the value of its last page until it has compared it with the URL.
  useEffect(() => void (hook !== 'useQuerySync' && app.effects.push({ page, value })));
  useMountRace(app, app.whereRouterIs(), app.whereRouterIs);
  if (value === undefined) return null;
  return (
    <output data-hook={hook} data-name={name} data-pace={pace}>
      {value}
    </output>
  );
}

/** A flag that the steps turn on and off, by its number. */
function useSwitch(app, at, mayBeOn = () => true) {
  const [isOn, setOn] = useState(app.switches[at] && mayBeOn());
  useEffect(() => {
    // It stays registered while React hides it, and setting a removed one's state does nothing.
    app.setters[at].add(setOn);
    if (app.isMounted) setOn(app.switches[at]);
    // React 16 and 17 would warn of that, and end no effect of what they hide.
    if (!React.startTransition) return () => app.setters[at].delete(setOn);
  }, [app, at]);
  return isOn;
}

// Each app has its own promise, as one that never ends keeps every root that has waited for it.
function Suspend({ app }) {
  throw (app.never ??= new Promise(() => {}));
}

function Suspending({ app, at, children }) {
  const isOn = useSwitch(app, at, () => app.isMounted);
  return (
    <Suspense fallback={<i />}>
      {isOn && <Suspend app={app} />}
      <div>{children}</div>
    </Suspense>
  );
}

function Hiding({ app, at, children }) {
  const mode = useSwitch(app, at) ? 'hidden' : 'visible';
  return React.Activity ? (
    <React.Activity mode={mode} children={<div>{children}</div>} />
  ) : (
    children
  );
}

const Absent = ({ app, at, children }) => (useSwitch(app, at) ? null : children);

/** Renders its leaves again with each switch, as a parent does that has state of its own. */
function Restless({ app, at, children }) {
  useSwitch(app, at);
  return React.Children.map(children, (child) => React.cloneElement(child));
}

const dimming = (content, isBehind) => <div aria-busy={isBehind}>{content}</div>;

const WRAPPERS = {
  Suspending,
  Hiding,
  Absent,
  Restless,
  memo: memo(({ children }) => children),
  strict: ({ children }) => <StrictMode>{children}</StrictMode>,
  deferred: ({ children }) => <api.QueryDeferred wrap={dimming}>{children}</api.QueryDeferred>,
  transitions: ({ children }) => <api.QueryTransitions>{children}</api.QueryTransitions>,
  provider: ({ children }) => <api.QueryProvider>{children}</api.QueryProvider>,
};

export const switchNumber = fc.nat(1);

const leaf = fc.record({
  hook: fc.constantFrom(...Object.keys(HOOKS)),
  name: fc.constantFrom(...KEYS),
});

const wrapped = (wrappers, inside) =>
  fc.record({ wrapper: fc.constantFrom(...wrappers), at: switchNumber, inside });

const { forest: anyForest } = fc.letrec((tie) => ({
  forest: fc.array(tie('node'), { minLength: 1, maxLength: 3 }),
  node: fc.oneof({ maxDepth: 4 }, leaf, {
    weight: 2,
    arbitrary: wrapped(
      [...Object.keys(WRAPPERS), 'deferred', 'Suspending', 'Hiding'],
      tie('forest'),
    ),
  }),
}));

/** One hook stays while another on its key comes and goes. Races need this, and chance seldom builds it. */
const pair = fc.tuple(leaf, leaf).chain(([one, { hook }]) => {
  const other = fc.constant([{ ...one, hook }]);
  const both = fc.tuple(fc.constant(one), wrapped(['Absent', 'Suspending', 'Hiding'], other));
  return fc.tuple(wrapped(['memo', 'deferred'], both));
});

export const forest = fc.oneof(anyForest, { weight: 2, arbitrary: pair });

export const leavesIn = (nodes) =>
  nodes.reduce((count, { inside }) => count + (inside ? leavesIn(inside) : 1), 0);

/** @param above What the wrappers so far have said, and the `page`, unless this is a layout. */
export function elementsOf(nodes, app, above) {
  return nodes.map(({ hook, name, wrapper, at, inside }, key) => {
    const { page } = above;
    if (hook)
      return <Leaf key={key} {...{ app, hook, name, page }} pace={paceOf(hook, above, app)} />;
    const Wrapper = WRAPPERS[wrapper];
    const below = { ...above, id: `${above.id}.${key}` };
    if (wrapper === 'deferred' && React.startTransition) below.deferred = below.id;
    if (wrapper === 'transitions') below.hasTransitions = true;
    return <Wrapper key={key} app={app} at={at} children={elementsOf(inside, app, below)} />;
  });
}
