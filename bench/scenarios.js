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

// These run in the page.
const write = ([key, value]) => void window.bench.write(key, value);
const push = ([key, value]) => void window.bench.write(key, value, true);
const back = () => history.back();
function foreignPush([key, value]) {
  history.pushState(
    null,
    '',
    location.search.replace(new RegExp(`${key}=[^&]*`), `${key}=${value}`),
  );
}

const base = {
  count: 1000,
  hook: 'useValue',
  key: 'k0',
  ideal: 10,
  update: write,
  rounds: 2,
  warmUps: 2,
  updates: 10,
};

/** `ideal` is the number of components whose output changes in an update. */
export const scenarios = [
  { name: 'One key changes, 1,000 components', rounds: 20 },
  { name: 'The same, with warm code', rounds: 3, warmUps: 30, updates: 30 },
  { name: 'One key changes, 50 components', count: 50, ideal: 1 },
  { name: 'One key changes, 10,000 components', count: 10_000, ideal: 100 },
  { name: 'An unread key changes', key: 'unread', ideal: 0 },
  { name: 'A foreign pushState', update: foreignPush },
  { name: 'Back', prepare: push, update: back },
  { name: 'One wide schema shared by all', hook: 'useWide' },
  { name: 'Key iteration, while a value changes', hook: 'useKeys', ideal: 0 },
].map((scenario) => ({ ...base, ...scenario }));
