// The record of changes. It keeps only text, and so no component alive.
import { valuesOf, type Query, type Texts } from '../../query/query.js';
import { cached } from '../../runtime/cached.js';
import { shared } from '../../runtime/shared.js';
import type { Store } from '../../store/store.js';

export interface KeyChange {
  key: string;
  from: Texts;
  to: Texts;
  /** What became of it. */
  fate: 'pending' | 'landed' | 'replaced' | 'dropped';
  cause?: string;
}

export interface TimelineEntry {
  id: number;
  time: Date;
  origin: string;
  /** Which source it is about. */
  sourceId: symbol;
  changes: KeyChange[];
  /** How many components of each name it rendered. */
  rendered: Map<string, number>;
}

const MAX_ENTRIES = 200;

/** The newest comes first. */
export const timeline = /* @__PURE__ */ shared('timeline', (): TimelineEntry[] => []);

let lastId = 0;
const idOf = /* @__PURE__ */ cached(() => Symbol());

export function record(store: Store, origin: string, changes: KeyChange[]): void {
  if (!changes.length) return;
  lastId++;
  const entry = { id: lastId, time: new Date(), origin, changes, rendered: new Map() };
  timeline().unshift({ ...entry, sourceId: idOf(store.source) });
  timeline().splice(MAX_ENTRIES);
}

/** Of one source or of all, the newest first. */
export const changesIn = (source?: object): KeyChange[] =>
  timeline().flatMap(({ sourceId, changes }) =>
    !source || sourceId === idOf(source) ? changes : [],
  );

export const changesOf = (
  keys: string[],
  before: Query,
  after: Query,
  fate: KeyChange['fate'],
): KeyChange[] =>
  [...new Set(keys)].map((key) => ({
    key,
    from: valuesOf(before, key),
    to: valuesOf(after, key),
    fate,
  }));
