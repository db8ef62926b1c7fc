import type { NavigateFunction, NavigateOptions } from 'react-router';
import { diagnose } from '../../../diagnostics/stream.js';
import { toSearchParams } from '../../../query/encoding.js';
import { changesOf, withChanges } from '../../../query/query.js';
import type { Store } from '../../../store/store.js';
import type { Tracker } from '../../../tracking/tracker.js';
import { withTracking } from '../../../tracking/view.js';
import type { HistoryNavigator } from '../declarative-router.js';
import type { Routing } from '../router.js';
import type { Defaults } from './defaults.js';
import { textOf, type SetSearchParams } from './init.js';

export interface SetterContext {
  /** The router's parts or, where they cannot be found, its own function. */
  routing: Pick<Routing, 'navigator' | 'data'> | NavigateFunction;
  tracker: Tracker;
  defaults: Defaults;
}

/** A navigation of a setter's that has yet to reach the URL, as it does only after its loaders. */
interface Heading {
  from: string;
  to: string;
}

const headings = new WeakMap<Store, Heading>();

/** The query as it will be, with what has been written since the navigation set out. */
function upcomingSearch({ tracker: { store }, defaults }: SetterContext): string {
  const query = store.read();
  const heading = headings.get(store);
  if (!heading) return defaults.lens.shown(query).search;
  return withChanges(heading.to, changesOf(heading.from, query.search));
}

function navigate(context: SetterContext, search: string, given?: NavigateOptions): void {
  const { routing, tracker } = context;
  const { store } = tracker;
  if (import.meta.env.DEV) diagnose('set', { by: 'setter', reader: tracker, search });
  if (typeof routing === 'function') return void routing(search || '?', given);
  const { navigator, data } = routing;
  // A key that the router has not heard of was in view too, so to leave it out is to remove it.
  const options = { ...given, isExact: true };
  if (!data) {
    const { pathname } = (navigator as HistoryNavigator).location;
    const to = { pathname, search, hash: '' };
    return navigator[options.replace ? 'replace' : 'push'](to, options.state, options);
  }
  const heading = { from: store.read().search, to: search };
  headings.set(store, heading);
  void Promise.resolve(data.navigate(search || '?', options)).finally(() => {
    if (headings.get(store) === heading) headings.delete(store);
  });
}

/** Navigates, as the router's own setter does. */
export function setSearchParams(
  context: SetterContext,
  ...[next, options]: Parameters<SetSearchParams>
): void {
  const { store } = context.tracker;
  const text = withTracking(false, () => {
    const init = typeof next === 'function' ? next(toSearchParams(upcomingSearch(context))) : next;
    return textOf(init);
  });
  // A write that is still debounced would otherwise land on top of this query.
  store.flush();
  context.defaults.endAfter?.(store.read());
  navigate(context, text && `?${text}`, options);
}
