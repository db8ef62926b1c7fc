import { toSearchParams } from '../query/encoding.js';
import { hasMode } from '../query/mode.js';
import { messageOf } from '../schema/codec.js';
import { isPlainObject } from '../schema/json.js';
import { warnInvalid } from '../schema/problems.js';
import type { AnyParser } from '../schema/types.js';
import { changesFor, throwRefusal, type Refusal } from '../schema/write.js';
import { isolate } from '../sources/events.js';
import { mergeOptions, type Options } from '../store/options.js';
import { SchemaLens } from '../tracking/schema-lens.js';
import { withTracking } from '../tracking/view.js';
import type { Binding } from './binding.js';
import type { Scope } from './scope.js';
import { warnIfReadBackDiffers, warnOfRefusedText, warnOfSavedProxy } from './setter-warnings.js';
import { useBound } from './use-latest.js';

export type Fields = Record<string, unknown>;

/** All levels of options, for one key or, without a parser, for the hook. */
export const optionsOf = (binding: Binding, parser?: AnyParser, callOptions?: Options): Options =>
  mergeOptions(
    binding.scope.settings?.().defaultOptions,
    parser?.schemaOptions,
    binding.options,
    parser,
    callOptions,
  );

function onRefusal(scope: Scope, refusal: Refusal): void {
  const { key, value, options, cause } = refusal;
  if (options.readBack !== false) {
    if (hasMode && process.env.NODE_ENV !== 'production') warnOfRefusedText(refusal);
    throwRefusal(refusal, '. With `readBack: false`, such a value removes the key');
  }
  const text = isPlainObject(value) ? '{…}' : String(value);
  const onInvalid = scope.settings?.().onInvalid ?? warnInvalid;
  const invalid = { key, text, cause: messageOf(cause) };
  void Promise.resolve().then(() => isolate(() => onInvalid(invalid)));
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
  const process = scope.settings?.().process;
  const writes = new Map([...changes].map(([key, change]) => [key, { ...change, process }]));
  if (scope.write) return scope.write(store, writes);
  return store.write(writes).then(() => toSearchParams(store.source.read()));
}

type Updater = (current: Fields) => Fields | null;

/** A patch, and those of its names whose objects an updater only passed along. */
function resolve(binding: Binding, update: Fields | null | Updater): [Fields | null, string[]] {
  if (typeof update !== 'function') return [update && { ...update }, []];
  const lens = new SchemaLens(binding);
  const query = binding.store.read();
  const answers = lens.names().map((name) => [name, lens.get(query, name)] as const);
  const patch = update(Object.fromEntries(answers.map(([name, { value }]) => [name, value])));
  const untouched = answers.filter(
    ([name, answer]) => patch?.[name] === answer.value && answer.isMutated?.() === false,
  );
  return [patch && { ...patch }, untouched.map(([name]) => name)];
}

/** What a hook's setter does. If it throws, nothing has changed. */
export function setValues(
  binding: Binding,
  update: Fields | null | Updater,
  callOptions?: Options,
): Promise<URLSearchParams> {
  const [patch, untouched] = withTracking(false, () => resolve(binding, update));
  const optionsFor = (parser: AnyParser, name: string): Options => ({
    ...optionsOf(binding, parser, callOptions),
    // The updater's copy must not take the place of each reader's own.
    ...(untouched.includes(name) && { readBack: true }),
  });
  if (hasMode && process.env.NODE_ENV !== 'production') {
    warnOfSavedProxy(update, binding);
    warnIfReadBackDiffers(binding, patch, optionsFor);
  }
  try {
    return writeValues(binding, patch, optionsFor);
  } finally {
    const names = Object.keys(patch ?? binding.schema);
    binding.tracker.renew(names.filter((name) => !untouched.includes(name)));
  }
}

/**
 * Binds a setter to the latest schema and options. It keeps its identity until the keys are named
 * otherwise. An old setter then still writes the old keys, as an effect's cleanup expects.
 */
export const useSetter = <Args extends unknown[], Result>(
  binding: Binding,
  write: (binding: Binding, ...args: Args) => Result,
): ((...args: Args) => Result) =>
  useBound(
    binding,
    write,
    binding.urlKeys ? JSON.stringify([binding.prefix, binding.urlKeys]) : binding.prefix,
  );
