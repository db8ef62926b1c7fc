import { diagnose } from '../../diagnostics/stream.js';
import {
  resolveUpdate,
  unlessUntouched,
  writePatch,
  type Update,
} from '../../schema/writing/update-values.js';
import { optionsOfKey, type Options } from '../../schema/options.js';
import type { AnyParser, Fields } from '../../schema/types.js';
import {
  throwRefusal,
  writeChanges,
  type Refusal,
  type Writer,
} from '../../schema/writing/write-values.js';
import { withTracking } from '../../tracking/view.js';
import type { Binding } from '../delivery/binding.js';
import { reportRefusal } from '../provider/report.js';
import { checkResets } from '../dev/reset-check.js';
import type { Scope } from '../provider/scope.js';
import { checkForLag, checkForProxy } from '../dev/setter-checks.js';
import { useBound } from '../lifecycle/use-latest.js';
import { typedValuesOf } from './typed-values.js';

/** All levels of options, for one key or, without a parser, for the hook. */
export const optionsOf = (binding: Binding, parser?: AnyParser, callOptions?: Options): Options =>
  optionsOfKey(
    binding.scope.settings?.latest().defaultOptions,
    binding.options,
    parser,
    callOptions,
  );

function onRefusal(scope: Scope, refusal: Refusal): void {
  if (refusal.options.readBack !== false) throwRefusal(refusal);
  if (scope.settings) scope.settings.reportRefusal(refusal);
  else if (import.meta.env.DEV) reportRefusal(refusal);
}

/** Writes values through a hook's providers. If it throws, nothing has changed. */
export function writeValues(
  binding: Binding,
  patch: Fields | null,
  writer: Writer,
): Promise<URLSearchParams> {
  const { scope, store } = binding;
  if (import.meta.env.DEV) checkResets(binding, patch, store.read());
  if (import.meta.env.DEV) diagnose('set', { by: 'A setter', reader: binding.subscription });
  const refuse = (refusal: Refusal): void => onRefusal(scope, refusal);
  const { settings, write = writeChanges } = scope;
  return writePatch(
    binding,
    store,
    patch,
    { ...writer, onRefusal: refuse },
    settings?.withProcess(write) ?? write,
  );
}

/** What a hook's setter does. If it throws, nothing has changed. */
export function setValues(
  binding: Binding,
  update: Update,
  callOptions?: Options,
): Promise<URLSearchParams> {
  const [patch, untouched] = withTracking(false, () =>
    resolveUpdate(binding, binding.store, update),
  );
  const optionsFor = (parser: AnyParser, name: string): Options =>
    unlessUntouched(optionsOf(binding, parser, callOptions), untouched.has(name));
  if (import.meta.env.DEV) checkForProxy(update, binding);
  if (import.meta.env.DEV && typeof update !== 'function') checkForLag(binding, patch);
  try {
    return writeValues(binding, patch, { optionsFor, isTyped: typedValuesOf(binding) });
  } finally {
    const names = Object.keys(patch ?? binding.schema);
    binding.subscription.renew(names.filter((name) => !untouched.has(name)));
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
