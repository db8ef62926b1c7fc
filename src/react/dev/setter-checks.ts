// Checks for writes that do not do what their caller expects. All for development only.
import { diagnose } from '../../diagnostics/stream.js';
import { changedKeys, sameList, valuesOf } from '../../query/query.js';
import { currentEvent } from '../../runtime/current-event.js';
import { messageOf, tryToSerialize } from '../../schema/parsers/run-parser.js';
import { urlKeyOf, own, urlKeysOf, type Mapping } from '../../schema/keys/url-keys.js';
import type { Options } from '../../schema/options.js';
import { readTexts } from '../../schema/reading/read-key.js';
import type { AnyParser } from '../../schema/types.js';
import type { Refusal } from '../../schema/writing/write-values.js';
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

function warnOfField(key: string, value: unknown, outcome: string): void {
  const message =
    `"${key}" was set to ${JSON.stringify(value)}, which ${outcome}. ` +
    'If a field has to pass through such values, use `readBack: false`.';
  diagnose('advice', { symptom: 'a-field-loses-what-was-typed', message, id: `field ${key}` });
}

/** Throws with advice. For text it warns too, as an event handler's error is easy to miss. */
export function explainRefusal({ key, value, parser, cause }: Refusal): never {
  const isText = typeof value === 'string' && typeof (parser.defaultValue ?? '') === 'string';
  if (isText && value !== parser.nullToken) warnOfField(key, value, 'its parser refuses');
  const advice = 'With `readBack: false`, such a value removes the key';
  throw new Error(`[tracked-params] Cannot write "${key}": ${messageOf(cause)}. ${advice}`, {
    cause,
  });
}

const isInputEvent = (): boolean => ['input', 'change'].includes(currentEvent()?.type ?? '');

/** Warns of what someone may have typed, if the hooks will show something else. */
export function checkUpdate(
  update: unknown,
  mapping: Mapping,
  patch: Record<string, unknown> | null,
  optionsFor: (parser: AnyParser, name: string) => Options,
): void {
  checkForProxy(update, mapping);
  for (const [name, value] of Object.entries(patch ?? {})) {
    const parser = own(mapping.schema, name);
    if (!parser || optionsFor(parser, name).readBack === false) continue;
    const isTyped = typeof value === 'string' || (typeof value === 'number' && isInputEvent());
    if (!isTyped || value === parser.defaultValue) continue;
    const texts = tryToSerialize(parser, value);
    if (!texts) continue;
    const back = readTexts(parser, texts);
    const key = urlKeyOf(mapping, name);
    if (back.refusal) warnOfField(key, value, 'its parser refuses');
    // Rounding a number is what its parser is for.
    else if (typeof value === 'string' && typeof back.value === 'string' && back.value !== value) {
      warnOfField(key, value, `reads back as ${JSON.stringify(back.value)}`);
    }
  }
}

/** Warns of a click that only repeats the last write, from a hook that has yet to show that. */
export function checkForLag(binding: Binding, patch: Record<string, unknown> | null): void {
  const { scope, store, schema } = binding;
  if (!scope.pace?.useQuery || !currentEvent() || store.runningEvent()) return;
  const newest = store.read();
  const names = Object.keys(patch ?? {}).filter((name) => own(schema, name));
  const keyOf = (name: string): string => urlKeyOf(binding, name);
  const isSetAlready = (name: string): boolean =>
    sameList(tryToSerialize(schema[name]!, patch![name]) ?? [], valuesOf(newest, keyOf(name)));
  const shown = scope.pace.feedOf(store, scope.place).committed();
  const [key] = changedKeys(shown, newest, names.map(keyOf));
  if (key === undefined || !names.every((name) => patch![name] != null && isSetAlready(name)))
    return;
  const message =
    `"${key}" was set to the value that it has already, by a hook below <QueryDeferred> that has yet ` +
    'to show it. To count from the newest value, give the setter a function: `set((old) => …)`.';
  diagnose('advice', { symptom: 'quick-clicks-count-as-one', message, id: `late ${key}` });
}
