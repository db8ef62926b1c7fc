// Checks for writes that do not do what their caller expects. All for development only.
import { diagnose } from '../../diagnostics/stream.js';
import { changedKeys, sameList, valuesOf } from '../../query/query.js';
import { currentEvent } from '../../runtime/current-event.js';
import { tryToSerialize } from '../../schema/parsers/run-parser.js';
import { urlKeyOf, own, urlKeysOf, type Mapping } from '../../schema/keys/url-keys.js';
import { queriesShownBy } from '../../tracking/inspection.js';
import type { Binding } from '../delivery/binding.js';

/** Warns if a setter was given a hook's own Proxy, which has moved on since it was first shown. */
export function checkForProxy(update: unknown, mapping?: Mapping): void {
  const queries = queriesShownBy(update);
  const keys = mapping && Object.keys(mapping.schema).flatMap((name) => urlKeysOf(mapping, name));
  const moved = queries && changedKeys(...queries, keys);
  if (!moved?.length) return;
  const message =
    `A setter was given a hook's own values. They are live, so "${moved[0]}" ` +
    "has changed in them too. To save a copy, spread them, `{ ...values }`, or use `track: 'all'`.";
  diagnose('advice', { symptom: 'saved-values-change-or-an-effect-does-not-fire', message });
}

/** Warns of a click that only repeats the last write, from a hook that has yet to show that. */
export function checkForLag(binding: Binding, patch: Record<string, unknown> | null): void {
  const { scope, store, schema } = binding;
  if (!scope.scheduling?.useQuery || !currentEvent() || store.runningEvent()) return;
  const newest = store.read();
  const names = Object.keys(patch ?? {}).filter((name) => own(schema, name));
  const keyOf = (name: string): string => urlKeyOf(binding, name);
  const isSetAlready = (name: string): boolean =>
    sameList(tryToSerialize(schema[name]!, patch![name]) ?? [], valuesOf(newest, keyOf(name)));
  const shown = scope.scheduling.feedOf(store, scope.connection).committed();
  const [key] = changedKeys(shown, newest, names.map(keyOf));
  if (key === undefined || !names.every((name) => patch![name] != null && isSetAlready(name)))
    return;
  const message =
    `"${key}" was set to the value that it has already, by a hook below <QueryDeferred> that has yet ` +
    'to show it. To count from the newest value, give the setter a function: `set((old) => …)`.';
  diagnose('advice', { symptom: 'quick-clicks-count-as-one', message, id: `late ${key}` });
}
