import type { ReadHooks } from './app/bench.js';

export const ours = [
  'useQueryParams',
  'useQueryState',
  'useQueryStates',
  'useDerived',
  'useQueryState-routed',
  'useSearchParams',
];

export const contenders = [
  'floor',
  ...ours,
  'tanstack-router',
  'use-query-params',
  'react-use-query-params',
  'react-router',
  'nuqs',
  'state-in-url',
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
  update: Update;
  /** The update leaves the query as it was. */
  endsUnchanged?: boolean;
  rounds: number;
  warmUps: number;
  updates: number;
}

// These run in the page.
const write: Update = ([key, value]) => void window.bench.write(key, value);
const rerender: Update = () => window.bench.rerender();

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

const variations: (Partial<Scenario> & { name: string })[] = [
  { name: 'One key changes, 1,000 components', rounds: 6 },
  { name: 'One of 1,000 rows opens', hook: 'useIsOpen', ideal: 2, rounds: 6 },
  {
    name: 'A parent re-renders 1,000 hooks, with inline schemas',
    hook: 'useInline',
    update: rerender,
    endsUnchanged: true,
    ideal: 1000,
  },
];

export const scenarios = variations.map((variation): Scenario => ({ ...base, ...variation }));
