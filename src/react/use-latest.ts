import React, { useMemo } from 'react';

/**
 * An effect that runs before every other effect of its commit. React 16 and 17 have none, but
 * nor do they render what they will not commit, so there it runs during the render.
 */
export function useEarlyEffect(effect: () => void): void {
  const { useInsertionEffect: schedule } = React as Partial<typeof React>;
  if (schedule) schedule(effect);
  else effect();
}

/**
 * A function that calls `run` with the value of the last committed render. It keeps its identity
 * until `id` changes. An old one then keeps the last value that it had.
 */
export function useBound<Value, Args extends unknown[], Result>(
  value: Value,
  run: (value: Value, ...args: Args) => Result,
  id?: string,
): (...args: Args) => Result {
  const latest = useMemo(
    () => ({ value, call: (...args: Args): Result => run(latest.value, ...args) }),
    // eslint-disable-next-line react-hooks/exhaustive-deps -- the effect below keeps it current
    [id],
  );
  useEarlyEffect(() => {
    latest.value = value;
  });
  return latest.call;
}

/** A function that gives the value of the last committed render, and never changes identity. */
export const useLatest = <Value>(value: Value): (() => Value) =>
  useBound(value, (latest) => latest);
