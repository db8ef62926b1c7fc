/**
 * Creates a value once per page, on first use. Two bundled copies of the library, or its ESM and
 * CJS builds, then share one history patch, one store and one context. Change the version in the
 * key when the shape of one of those changes.
 */
export function shared<T>(name: string, create: () => T): () => T {
  const page = globalThis as Record<symbol, T>;
  const key = Symbol.for('tracked-params/9/' + name);
  // Hooks ask for these all the time, and a global is slow to look up.
  let known: T | undefined;
  return () => {
    if (known) return known;
    page[key] ??= create();
    known = page[key];
    return known;
  };
}
