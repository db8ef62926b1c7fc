import type { Values } from '../query/query.js';
import { isClaimed } from '../schema/locate.js';
import { problemOf, warnInvalid } from '../schema/problems.js';
import { isolate } from '../sources/events.js';
import type { Store } from '../store/store.js';
import type { Reporter } from '../tracking/schema-lens.js';
import type { Scope } from './scope.js';

// The causes already reported for a key's texts, however many components read them.
const reported = new WeakMap<Values, Set<string>>();

/** Reports each problem once, to the provider's `onInvalid` or else as a warning. */
export const reporterFor =
  (scope: Scope, store: Store): Reporter =>
  (mapping, query, name, reading) => {
    const problem = problemOf(mapping, query, name, reading);
    if (!problem) return;
    const { invalid, texts, kind } = problem;
    // Hydration reads the server's copy of the query first, which must not count twice.
    if (texts !== store.read().values.get(invalid.key)) return;
    const causes = reported.get(texts) ?? new Set();
    if (causes.has(invalid.cause)) return;
    reported.set(texts, causes.add(invalid.cause));
    const onInvalid = scope.settings?.().onInvalid ?? warnInvalid;
    // Values are parsed during a render, and the handler may well set state.
    void Promise.resolve().then(() => {
      // By now, another hook may have read that key as its own.
      if (kind !== 'misspelt' || !isClaimed(texts)) isolate(() => onInvalid(invalid));
    });
  };
