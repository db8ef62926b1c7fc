'use client';

import { toParams, writeParams, type ParamInput } from '../store/params.js';
import type { Store } from '../store/store.js';
import type { Wishes } from '../store/write-queue.js';
import { paramsLens } from '../tracking/params-lens.js';
import { untracked } from '../tracking/view.js';
import { useScope, type Scope } from './scope.js';
import { useBound } from './use-latest.js';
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

function setParams<Shape extends TDefaultParamsObject>(
  { scope, store }: { scope: Scope; store: Store },
  ...[next, replace]: Parameters<SetParams<Shape>>
): void {
  try {
    const wishes: Wishes = {
      ...scope.settings?.().paramsWishes,
      ...(!replace && { history: 'push' }),
    };
    const inputs = untracked(() => ({
      ...(typeof next === 'function' ? next(toParams(store.read()) as TAllParams<Shape>) : next),
    }));
    writeParams(store, inputs, wishes, true);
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
export function useQueryParams<
  Shape extends TDefaultParamsObject = TDefaultParamsObject,
>(): readonly [TAllParams<Shape>, SetParams<Shape>] {
  const scope = useScope();
  const store = scope.useStore();
  return [
    useView(scope, store, paramsLens) as TAllParams<Shape>,
    useBound({ scope, store }, setParams<Shape>),
  ];
}
