'use client';

import { diagnose } from '../diagnostics/stream.js';
import { keysOf } from '../query/query.js';
import { useScope } from '../react/provider/scope.js';
import { checkForProxy } from '../react/dev/setter-checks.js';
import { bind } from '../react/lifecycle/use-latest.js';
import { useHook, useView, type HookBinding } from '../react/delivery/use-view.js';
import { formatOf, readText, writeText } from '../schema/format.js';
import type { Options, TrackOption } from '../schema/options.js';
import { toParams, type ParamInput } from '../store/params.js';
import { paramsLens } from '../tracking/params-lens.js';
import { withTracking } from '../tracking/view.js';

/** The shape of a query whose keys are not known. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- only `any` admits interfaces
export type TDefaultParamsObject = Record<string, any>;

/** The keys of `Shape`, each as an array of strings. */
export type TAllParams<Shape extends TDefaultParamsObject> = { [Key in keyof Shape]-?: string[] };

type NextParams<Shape> = { [Key in keyof Shape]?: ParamInput };

type SetParams<Shape extends TDefaultParamsObject> = (
  next: NextParams<Shape> | ((current: TAllParams<Shape>) => NextParams<Shape>),
  replace?: boolean,
) => void;

function setParams<Shape extends TDefaultParamsObject>(
  { scope: { settings }, subscription }: HookBinding,
  next: Parameters<SetParams<Shape>>[0],
  replace?: boolean,
): void {
  const { store } = subscription;
  try {
    const { scroll, shallow } = settings?.latest().defaultOptions ?? {};
    const options: Options = { history: replace ? 'replace' : 'push', scroll, shallow };
    const given = withTracking(false, () => {
      const params =
        typeof next === 'function' ? next(toParams(readText(store)) as TAllParams<Shape>) : next;
      return Object.entries<ParamInput>(params ?? {});
    });
    if (import.meta.env.DEV) checkForProxy(next);
    const query = store.read();
    // The keys that are not given are removed.
    const inputs = new Map<string, ParamInput>(keysOf(query).map((key) => [key, null]));
    for (const [key, input] of given) inputs.set(key, input);
    if (import.meta.env.DEV) diagnose('set', { by: 'A setter', reader: subscription });
    writeText(store, inputs, { options, process: settings?.process() });
  } catch (error) {
    console.error(error);
  }
}

/**
 * The query as arrays of strings. The component re-renders only for the keys that it reads.
 * The setter replaces the whole query, and pushes a history entry unless `replace` is true.
 *
 * @example
 * const [params, setParams] = useQueryParams<{ tag: string }>();
 * setParams((current) => ({ ...current, tag: ['red', 'round'] }));
 */
export function useQueryParams<Shape extends TDefaultParamsObject = TDefaultParamsObject>(
  options?: TrackOption,
): readonly [TAllParams<Shape>, SetParams<Shape>] {
  const scope = useScope();
  const store = scope.connection.useStore();
  const binding = useHook(scope, store, options?.track);
  const setter = bind(binding.hook.setter, binding, setParams<Shape>);
  const lens = formatOf(store)?.lens ?? paramsLens;
  return [useView(binding, lens, setter).shown as TAllParams<Shape>, setter.call];
}
