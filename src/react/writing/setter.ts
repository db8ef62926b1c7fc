import { diagnose } from '../../diagnostics/stream.js';
import { keepGiven } from '../../schema/writing/without-read-back.js';
import { SchemaLens } from '../../schema/reading/schema-lens.js';
import { mergeOptions, type Options } from '../../schema/options.js';
import type { AnyParser, Fields } from '../../schema/types.js';
import {
  changesFor,
  throwRefusal,
  writeChanges,
  type Refusal,
} from '../../schema/writing/write-values.js';
import { withTracking } from '../../tracking/view.js';
import type { Binding } from '../delivery/binding.js';
import { reportRefusal } from '../provider/report.js';
import { checkResets } from '../dev/reset-check.js';
import type { Scope } from '../provider/scope.js';
import { checkForLag, checkUpdate, explainRefusal } from '../dev/setter-checks.js';
import { useBound } from '../lifecycle/use-latest.js';

/** All levels of options, for one key or, without a parser, for the hook. */
export const optionsOf = (binding: Binding, parser?: AnyParser, callOptions?: Options): Options =>
  mergeOptions(
    binding.scope.settings?.latest().defaultOptions,
    parser?.schemaOptions,
    binding.options,
    parser,
    callOptions,
  );

function onRefusal(scope: Scope, refusal: Refusal): void {
  if (refusal.options.readBack !== false) {
    if (import.meta.env.DEV) explainRefusal(refusal);
    throwRefusal(refusal);
  }
  if (scope.settings) scope.settings.reportRefusal(refusal);
  else if (import.meta.env.DEV) reportRefusal(refusal);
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
  if (import.meta.env.DEV) checkResets(binding, patch, store.read());
  store.observers.add(keepGiven);
  if (import.meta.env.DEV) diagnose('set', { by: 'A setter', reader: binding.keeper });
  return (scope.settings?.write ?? writeChanges)(store, changes);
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
  if (import.meta.env.DEV) checkUpdate(update, binding, patch, optionsFor);
  if (import.meta.env.DEV && typeof update !== 'function') checkForLag(binding, patch);
  try {
    return writeValues(binding, patch, optionsFor);
  } finally {
    const names = Object.keys(patch ?? binding.schema);
    binding.keeper.renew(names.filter((name) => !untouched.includes(name)));
  }
}

/**
 * A setter keeps its identity until the keys are named otherwise. An old setter then still writes
 * the old keys, as an effect's cleanup expects.
 */
export const namingOf = ({ prefix, urlKeys }: Binding): string | undefined =>
  urlKeys ? JSON.stringify([prefix, urlKeys]) : prefix;

/** Binds a setter to the latest schema and options. */
export const useSetter = <Args extends unknown[], Result>(
  binding: Binding,
  write: (binding: Binding, ...args: Args) => Result,
): ((...args: Args) => Result) => useBound(binding, write, namingOf(binding));
