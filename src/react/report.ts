import type { Values } from '../query/query.js';
import { warnInvalid, type OnInvalid } from '../schema/read.js';
import type { Binding } from './binding.js';

// The causes already reported for a key's texts, however many components read them.
const reported = new WeakMap<Values, Set<string>>();

/** Reports each invalid value once, to the provider's `onInvalid` or else as a warning. */
export const reporterFor =
  ({ scope, store }: Binding): OnInvalid =>
  (invalid, texts) => {
    // Hydration reads the server's copy of the query first, which must not count twice.
    if (texts !== store.read().values.get(invalid.key)) return;
    const causes = reported.get(texts) ?? new Set();
    if (causes.has(invalid.cause)) return;
    reported.set(texts, causes.add(invalid.cause));
    // Values are parsed during a render, and the handler may well set state.
    void Promise.resolve(invalid).then(scope.settings?.().onInvalid ?? warnInvalid);
  };
