// Makes the timeline out of the stream of diagnostics.
import type { Diagnostic } from '../../diagnostics/events.js';
import { onDiagnostic } from '../../diagnostics/stream.js';
import { changedKeys, EMPTY_QUERY, type Query } from '../../query/query.js';
import { mountedReaders, readerOf } from '../../react/dev/readers.js';
import { cached } from '../../runtime/cached.js';
import { shared } from '../../runtime/shared.js';
import { browserStore } from '../../sources/browser/browser-store.js';
import { storeOnScreen, watchScreen } from '../../sources/on-screen.js';
import type { Step, Store } from '../../store/store.js';
import { nameOf } from './fibers.js';
import { storeOf } from './hooks.js';
import { noteClick, noteSet, originOfChange, originOfWrite } from './origin.js';
import { changesIn, changesOf, record, timeline } from './timeline.js';

// The page's query goes on from one store to the next, as a router moves from page to page.
let onScreen: { store: Store; query: Query } | undefined;

// The stores that are showing values which `useRemembered` has yet to write.
const layered = new WeakSet<Store>();

function lookAtScreen(query: Query, isArrival: boolean): void {
  const [last, store] = [onScreen, storeOnScreen()];
  onScreen = { store, query };
  const keys = last ? changedKeys(last.query, query) : [];
  if (!keys.length) return;
  const origin = originOfChange(store, query, isArrival || last!.store !== store);
  record(store, origin, changesOf(keys, last!.query, query, 'landed'));
}

function onWrite(store: Store, { before, after, keys, writes }: Step): void {
  const origin = originOfWrite(store);
  if (!origin) return;
  const isOnScreen = store === storeOnScreen() || store === browserStore();
  for (const change of changesIn(store.source)) {
    if (change.fate === 'pending' && keys.includes(change.key)) change.fate = 'replaced';
  }
  // A layer has shown these values before they were written, so the step itself changes nothing.
  const wasShown = !keys.length && layered.has(store);
  const changes = wasShown
    ? changesOf([...writes!.keys()], EMPTY_QUERY, after, 'pending')
    : changesOf(keys, before, after, 'pending');
  layered.delete(store);
  record(store, origin, changes);
  if (isOnScreen) onScreen = { store: storeOnScreen(), query: after };
}

function onStep(store: Store, step: Step): void {
  const { before, after, keys, cause } = step;
  if (cause === 'write') return onWrite(store, step);
  for (const change of changesIn(store.source)) {
    if (change.fate !== 'pending' || store.pending.has(change.key)) continue;
    Object.assign(change, { fate: 'dropped', cause: 'processUrlSearchParams threw' });
  }
  if (store.layers.size) return void layered.add(store);
  layered.delete(store);
  if (store === storeOnScreen()) return lookAtScreen(after, cause === 'arrival');
  // The browser's store has the same news as an adapter's, and a store that nobody reads has none.
  if (!keys.length || store === browserStore()) return;
  if (![...mountedReaders()].some((reader) => storeOf(reader) === store)) return;
  const origin = originOfChange(store, after, cause === 'arrival');
  record(store, origin, changesOf(keys, before, after, 'landed'));
}

// The components that each entry has counted, as one may have several hooks.
const countedIn = /* @__PURE__ */ cached(() => new WeakSet<object>());

function onRender(subscription: object, changed: string[]): void {
  const reader = readerOf(subscription);
  // A new page's hooks render before we hear that it is on screen.
  if (storeOnScreen() !== onScreen?.store) lookAtScreen(storeOnScreen().read(), true);
  const entry = timeline().find(({ changes }) => changes.some(({ key }) => changed.includes(key)));
  if (!entry) return;
  const seen = countedIn(entry);
  const { component } = reader;
  if (component && (seen.has(component) || seen.has(component.alternate ?? component))) return;
  seen.add(component ?? reader);
  const name = nameOf(component);
  entry.rendered.set(name, (entry.rendered.get(name) ?? 0) + 1);
}

function onEvent(event: Diagnostic): void {
  if (event.type === 'set') noteSet(event);
  else if (event.type === 'step') onStep(event.store as Store, event.step as Step);
  else if (event.type === 'render' && event.changed.length) onRender(event.reader, event.changed);
  else if (event.type === 'landed') {
    for (const change of changesIn(event.source)) {
      if (change.fate === 'pending' && event.keys.includes(change.key)) change.fate = 'landed';
    }
  } else if (event.type === 'dropped') {
    const changes = changesIn(event.source);
    for (const key of event.keys) {
      const latest = changes.find((change) => change.key === key);
      if (latest) Object.assign(latest, { fate: 'dropped', cause: event.cause });
    }
  }
}

/** It only listens: no store is kept connected, and `history` is left alone. */
export const startRecording = /* @__PURE__ */ shared('recording', () => {
  onDiagnostic(onEvent);
  watchScreen(() => lookAtScreen(storeOnScreen().read(), false));
  window.addEventListener('click', noteClick, true);
  return true;
});
