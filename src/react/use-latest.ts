import React, { useEffect, useRef } from 'react';

/**
 * An effect that runs before every other effect of its commit. React 16 and 17 have none, but
 * nor do they render what they will not commit, so there it runs during the render.
 */
export function useEarlyEffect(effect: () => void): void {
  const { useInsertionEffect } = React as Partial<typeof React>;
  if (!useInsertionEffect) effect();
  (useInsertionEffect ?? useEffect)(effect);
}

/** A ref to the value of the last committed render, for functions that never change identity. */
export function useLatest<T>(value: T): { readonly current: T } {
  const ref = useRef(value);
  useEarlyEffect(() => {
    ref.current = value;
  });
  return ref;
}
