'use client';

import { useCallback } from 'react';
import { keysOf } from '../query/query.js';
import { toChanges, toParams, type ParamInput } from '../store/params.js';
import { paramsLens } from '../tracking/params-lens.js';
import { untracked } from '../tracking/view.js';
import { useScope } from './scope.js';
import { useLatest } from './use-latest.js';
import { useView } from './use-view.js';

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

/**
 * The query as arrays of strings. The component re-renders only for the keys that it reads.
 * The setter replaces the whole query, and pushes a history entry unless `replace` is true.
 *
 * @example
 * const [params, setParams] = useQueryParams<{ tag: string }>();
 * setParams((current) => ({ ...current, tag: ['red', 'round'] }));
 */
export function useQueryParams<
  Shape extends TDefaultParamsObject = TDefaultParamsObject,
>(): readonly [TAllParams<Shape>, SetParams<Shape>] {
  const scope = useScope();
  const store = scope.useStore();
  const latest = useLatest({ scope, store });

  const setParams: SetParams<Shape> = useCallback(
    (next, replace) => {
      const { scope, store } = latest.current;
      try {
        const given = untracked(() =>
          Object.entries<ParamInput>(
            typeof next === 'function' ? next(toParams(store.read()) as TAllParams<Shape>) : next,
          ),
        );
        const query = store.read();
        const inputs = new Map<string, ParamInput>(keysOf(query).map((key) => [key, null]));
        for (const [key, input] of given) inputs.set(key, input);

        const { defaultOptions: { scroll, shallow } = {}, process } = scope.settings?.() ?? {};
        const options = {
          history: replace ? 'replace' : 'push',
          scroll,
          shallow,
          process,
        } as const;
        store.write(
          toChanges(query, inputs).map((change) => ({ ...change, ...options })),
          true,
        );
      } catch (error) {
        console.error(error);
      }
    },
    [latest],
  );

  return [useView(scope, store, paramsLens) as TAllParams<Shape>, setParams];
}
