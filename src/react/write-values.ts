import { toSearchParams } from '../query/encoding.js';
import { hasMode } from '../query/mode.js';
import { messageOf } from '../schema/codec.js';
import { isPlainObject } from '../schema/json.js';
import { mergeOptions, type Options } from '../schema/options.js';
import { warnInvalid } from '../schema/problems.js';
import type { AnyParser } from '../schema/types.js';
import { changesFor, throwRefusal, type Refusal } from '../schema/write.js';
import type { Binding } from './binding.js';
import type { Scope } from './scope.js';
import { warnOfRefusedText } from './setter-warnings.js';
import { writeInTime } from './timed-writes.js';

export type Fields = Record<string, unknown>;

/** All levels of options, for one key or, without a parser, for the hook. */
export const optionsOf = (binding: Binding, parser?: AnyParser, callOptions?: Options): Options =>
  mergeOptions(binding.scope.settings?.().defaultOptions, binding.options, parser, callOptions);

function onRefusal(scope: Scope, refusal: Refusal): void {
  const { key, value, options, cause } = refusal;
  if (options.readBack !== false) {
    if (hasMode && process.env.NODE_ENV !== 'production') warnOfRefusedText(refusal);
    throwRefusal(refusal, '. With `readBack: false`, such a value removes the key');
  }
  const text = isPlainObject(value) ? '{…}' : String(value);
  const onInvalid = scope.settings?.().onInvalid ?? warnInvalid;
  void Promise.resolve({ key, text, cause: messageOf(cause) }).then(onInvalid);
}

/** Writes values of a schema. If it throws, nothing has changed. */
export function writeValues(
  binding: Binding,
  patch: Fields | null,
  optionsFor: (parser: AnyParser, name: string) => Options,
): Promise<URLSearchParams> {
  const { scope, store } = binding;
  const changes = changesFor(binding, store.read(), patch, optionsFor, (refusal) =>
    onRefusal(scope, refusal),
  );
  return writeInTime(store, changes, scope.settings?.().process).then(() =>
    toSearchParams(store.source.read()),
  );
}
