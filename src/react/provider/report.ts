import type { Texts } from '../../query/query.js';
import { cached } from '../../runtime/cached.js';
import { isolate, soon } from '../../runtime/callbacks.js';
import { messageOf } from '../../schema/parsers/run-parser.js';
import { isPlainObject } from '../../schema/data/json.js';
import type { Reporter } from '../../schema/reading/schema-lens.js';
import { claimed } from '../../schema/keys/find-key.js';
import { problemOf, reportInvalid } from '../../schema/reading/link-problems.js';
import type { InvalidValue } from '../../schema/types.js';
import type { Refusal } from '../../schema/writing/write-values.js';
import type { Inherited } from './scope.js';

// The causes already reported for a key's texts, however many components read them.
const reportedFor = /* @__PURE__ */ cached<Texts, Set<string>>(() => new Set());

/** Reports each problem of a link once. */
export const reporterFor =
  (settings?: () => Inherited): Reporter =>
  (mapping, query, name, reading) => {
    const problem = problemOf(mapping, query, name, reading);
    if (!problem) return;
    const { invalid, texts, kind } = problem;
    // Hydration reads the server's copy of the query first, which must not count twice.
    if (texts !== mapping.subscription!.store.read().values.get(invalid.key)) return;
    if (reportedFor(texts).has(invalid.cause)) return;
    reportedFor(texts).add(invalid.cause);
    // Values are parsed during a render, and the handler may well set state.
    soon(() => {
      // By now, another hook may have read that key as its own.
      if (kind === 'misspelt' && claimed.has(texts)) return;
      isolate(() => reportInvalid(invalid, settings?.().onInvalid));
    });
  };

/** Reports a value that removed its key, as it could not be written. */
export function reportRefusal(
  { key, value, cause }: Refusal,
  onInvalid?: (invalid: InvalidValue) => void,
): void {
  const invalid = {
    key,
    text: isPlainObject(value) ? '{…}' : String(value),
    cause: messageOf(cause),
  };
  soon(() => isolate(() => reportInvalid(invalid, onInvalid)));
}
