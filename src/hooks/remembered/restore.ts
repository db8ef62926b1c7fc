import { diagnose } from '../../diagnostics/stream.js';
import { filterMap, type Query, type Texts } from '../../query/query.js';
import type { Binding } from '../../react/delivery/binding.js';
import { locate } from '../../schema/keys/find-key.js';
import { foldKey } from '../../schema/keys/spelling.js';
import { isRevisit } from '../../sources/browser/revisits.js';
import type { Writes } from '../../store/write.js';
import { assumedIn, showAssumed } from './assumed.js';
import { load, type StorageOptions } from './storage.js';

// React does not say when it abandons a render, so values shown to one that never commits end after
// this.
const RENDER_MS = 10_000;

// What analytics and advertising add to a link. None of it changes what a page shows.
const CAMPAIGN_TAG =
  /^(utm_.*|(g|d|fb|ms|tw|tt|y)cl(k?id)|[gw]braid|gad_.*|gclsrc|srsltid|_ga|_gl|igsh(id)?|li_fat_id|mc_[ce]id|mkt_tok|_hs(enc|mi)|mtm_.*|pk_(campaign|kwd|source|medium))$/;

// A key's array of texts keeps its identity while it is unchanged, in a render and then in the URL.
const restored = /* @__PURE__ */ new WeakSet<Texts>();

/** Whether a link says nothing of what to show, so that saved values change nothing that was shared. */
export function isBare(binding: Binding, query: Query): boolean {
  const hasOwnKey = Object.keys(binding.schema).some((name) => {
    const located = locate(binding, query, name);
    return located && !assumedIn(binding.store).has(located.key);
  });
  const retained = binding.scope.settings?.retain ?? [];
  const isSilent = ([key, texts]: [string, Texts]): boolean =>
    CAMPAIGN_TAG.test(foldKey(key)) || retained.includes(key) || restored.has(texts);
  return !hasOwnKey && [...query.values].every(isSilent);
}

function writesToRestore(binding: Binding, where: StorageOptions): Writes {
  const { store } = binding;
  if (isRevisit(store.source) || !isBare(binding, store.read())) return new Map();
  const writes = load(binding, where);
  writes.forEach(({ values }) => restored.add(values));
  return writes;
}

/** Saved values that a render shows, and that are not yet in the URL. */
export interface Assumption {
  writes: Writes;
  timer: ReturnType<typeof setTimeout>;
}

/** Shows the saved values to the render that is under way, so that nothing fetches the defaults. */
export function assume(binding: Binding, where: StorageOptions): Assumption | undefined {
  const { store } = binding;
  const writes = writesToRestore(binding, where);
  if (!writes.size) return undefined;
  return { writes, timer: setTimeout(showAssumed(store, writes), RENDER_MS) };
}

/** Puts the saved values in the URL. Returns whether the hooks have yet to show them. */
export function restore(binding: Binding, where: StorageOptions, assumption?: Assumption): boolean {
  const { store } = binding;
  clearTimeout(assumption?.timer);
  const before = store.read().search;
  const assumed = assumption && filterMap(assumption.writes, (_, key) => assumedIn(store).has(key));
  const writes = assumed?.size ? assumed : writesToRestore(binding, where);
  if (!writes.size) return false;
  if (import.meta.env.DEV)
    diagnose('set', { by: 'Memory, by useRemembered', reader: binding.subscription });
  store.writeNow(writes);
  return store.read().search !== before;
}
