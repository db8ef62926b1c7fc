import React, { useMemo } from 'react';

/**
 * An effect that runs before every other effect of its commit. React 16 and 17 have none, but
 * nor do they render what they will not commit, so there it runs during the render.
 */
export function useEarlyEffect(effect: () => (() => void) | void): void {
  const { useInsertionEffect: schedule } = React as Partial<typeof React>;
  if (schedule) schedule(effect);
  else effect();
}

/** A function that calls another with the value of the last committed render. */
export interface Bound<Call = unknown> {
  value: unknown;
  id: string | undefined;
  call: Call;
}

/**
 * Reuses the last bound function if it has this `id`, or makes a new one. An old one keeps its last
 * value.
 */
export function bind<Value, Args extends unknown[], Result>(
  last: Bound | undefined,
  value: Value,
  run: (value: Value, ...args: Args) => Result,
  id?: string,
): Bound<(...args: Args) => Result> {
  if (last && last.id === id) return last as Bound<(...args: Args) => Result>;
  const bound = { value, id, call: (...args: Args): Result => run(bound.value, ...args) };
  return bound;
}

/** `bind`, as a hook. The function keeps its identity until `id` changes. */
export function useBound<Value, Args extends unknown[], Result>(
  value: Value,
  run: (value: Value, ...args: Args) => Result,
  id?: string,
): (...args: Args) => Result {
  // eslint-disable-next-line react-hooks/exhaustive-deps -- the effect below keeps it current
  const bound = useMemo(() => bind(undefined, value, run, id), [id]);
  useEarlyEffect(() => {
    bound.value = value;
  });
  return bound.call;
}

/** A function that gives the value of the last committed render, and never changes identity. */
export const useLatest = <Value>(value: Value): (() => Value) =>
  useBound(value, (latest) => latest);
