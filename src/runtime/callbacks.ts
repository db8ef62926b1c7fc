/** Calls all of these functions, as one cleanup. */
export const all =
  (...cleanups: ((() => void) | undefined)[]) =>
  (): void =>
    cleanups.forEach((cleanup) => cleanup?.());

/** Adds an item to a set, until the returned function is called. */
export function addTo<Item>(set: Set<Item>, item: Item): () => void {
  set.add(item);
  return () => set.delete(item);
}

/** Shares a subscription: it starts with its first user, and ends when the last has let go. */
export function whileUsed(subscribe: () => () => void): () => () => void {
  let users = 0;
  let end: () => void;
  return () => {
    users++;
    if (users === 1) end = subscribe();
    return () => {
      users--;
      if (!users) end();
    };
  };
}

export const atOnce = (run: () => void): void => run();

/** Runs a function in a microtask. */
export const soon = (run: () => unknown): void => void Promise.resolve().then(run);

/** Runs the app's own listener. Its error is logged, and is not taken for a refusal of the write. */
export function isolate(listener: () => void): void {
  try {
    listener();
  } catch (error) {
    console.error(error);
  }
}

/** What a function returns, or `undefined` if it throws. */
export function attempt<T>(run: () => T): T | undefined {
  try {
    return run();
  } catch {
    return undefined;
  }
}
