// Works out where a change came from, by what happened just before it.
import type { Diagnostics } from '../../diagnostics/events.js';
import { changedKeys, keysOf, parseQuery, type Query } from '../../query/query.js';
import { readerOf } from '../../react/dev/readers.js';
import { soon } from '../../runtime/callbacks.js';
import { linkOf } from '../../runtime/current-event.js';
import { browserStore } from '../../sources/browser/browser-store.js';
import { isRevisit } from '../../sources/browser/revisits.js';
import { storeOnScreen } from '../../sources/on-screen.js';
import type { Store } from '../../store/store.js';
import { nameOf } from './fibers.js';
import { bindingOf } from './hooks.js';

/** Who is about to write. For a hook, `store` is the one with the real query, and not a draft's. */
let writer: { origin: string; store?: Store } | undefined;

/** A navigation that has set out, and may take as long as its loaders do. */
let expected: { origin: string; query: Query } | undefined;

function expect(origin: string, search: string): void {
  expected = { origin, query: parseQuery(search) };
}

export function noteSet({ by, reader: subscription, search }: Diagnostics['set']): void {
  const reader = subscription && readerOf(subscription);
  const origin = reader ? `${by} in ${nameOf(reader.component)}` : by;
  if (search !== undefined) return expect(origin, search);
  writer = { origin, store: reader && bindingOf(reader)?.store };
  soon(() => {
    writer = undefined;
  });
}

export function noteClick(event: MouseEvent): void {
  const link = linkOf(event);
  // Under a hash router the query comes after the `#`.
  if (link) expect('A link', /\?[^#]*/.exec(link.href)?.[0] ?? '');
  else expected = undefined;
}

/** It is `undefined` for a write to a draft, which is no change of the query. */
export function originOfWrite(store: Store): string | undefined {
  const { origin = 'queryStore', store: own = store } = writer ?? {};
  writer = undefined;
  return own === store ? origin : undefined;
}

/** @param isArrival Whether another entry or page is now current. */
export function originOfChange(store: Store, query: Query, isArrival: boolean): string {
  const awaited = expected;
  expected = undefined;
  if (window.event?.type === 'popstate' || (isArrival && isRevisit(store.source))) {
    return 'Back or Forward';
  }
  if (awaited) {
    // Retained keys may have been added to it.
    const keys = isArrival ? keysOf(awaited.query) : undefined;
    if (!changedKeys(awaited.query, query, keys).length) return awaited.origin;
  }
  if (store !== storeOnScreen()) return 'Its source';
  return store === browserStore() ? 'A history call' : 'The router';
}
