import type { ReadHooks } from './app/bench.js';

export const ours = ['useQueryParams', 'useQueryState', 'useQueryStates'];

export const contenders = [
  'floor',
  ...ours,
  'tanstack-router',
  'use-query-params',
  'react-use-query-params',
  'react-router',
  'nuqs',
  'state-in-url',
  'every-change',
];

/** Runs in the page, and sets a key to a value. */
type Update = (change: readonly [key: string, value: string]) => void;

export interface Scenario {
  name: string;
  /** How many components there are. */
  count: number;
  hook: keyof ReadHooks;
  key: string;
  /** The number of components that have to render in an update. */
  ideal: number;
  prepare?: Update;
  update: Update;
  /** The update leaves the query as it was before `prepare`. */
  endsUnchanged?: boolean;
  rounds: number;
  warmUps: number;
  updates: number;
}

// These run in the page.
const write: Update = ([key, value]) => void window.bench.write(key, value);
const push: Update = ([key, value]) => void window.bench.write(key, value, true);
const rerender: Update = () => window.bench.rerender();
const back: Update = () => history.back();
function foreignPush([key, value]: Parameters<Update>[0]): void {
  history.pushState(
    null,
    '',
    location.search.replace(new RegExp(`${key}=[^&]*`), `${key}=${value}`),
  );
}

const base: Omit<Scenario, 'name'> = {
  count: 1000,
  hook: 'useValue',
  key: 'k0',
  ideal: 10,
  update: write,
  rounds: 2,
  warmUps: 2,
  updates: 10,
};

const rerendering = { update: rerender, endsUnchanged: true, ideal: 1000, rounds: 4 };

const variations: (Partial<Scenario> & { name: string })[] = [
  { name: 'One key changes, 1,000 components', rounds: 20 },
  { name: 'The same, with warm code', rounds: 3, warmUps: 30, updates: 30 },
  { name: 'One key changes, 50 components', count: 50, ideal: 1 },
  { name: 'One key changes, 10,000 components', count: 10_000, ideal: 100 },
  { name: 'An unread key changes', key: 'unread', ideal: 0 },
  { name: 'A foreign pushState', update: foreignPush },
  { name: 'Back', prepare: push, update: back, endsUnchanged: true },
  { name: 'One wide schema shared by all', hook: 'useWide' },
  { name: 'Key iteration, while a value changes', hook: 'useKeys', ideal: 0 },
  {
    name: 'A parent re-renders 1,000 hooks, with a shared schema',
    hook: 'useShared',
    ...rerendering,
  },
  { name: 'The same, with inline schemas', hook: 'useInline', ...rerendering },
];

export const scenarios = variations.map((variation): Scenario => ({ ...base, ...variation }));
