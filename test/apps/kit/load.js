export const pages = ['a', 'b', 'mount', 'redirect'];

/** What every app's loader or server component does: count its runs, and take `slow` ms. */
export async function load(search) {
  const query = new URLSearchParams(search);
  const runs = (globalThis.loaderRuns = (globalThis.loaderRuns ?? 0) + 1);
  await new Promise((resolve) => setTimeout(resolve, Number(query.get('slow'))));
  return { runs, q: query.get('q') };
}
