export const pages = ['a', 'b', 'mount', 'redirect', 'first'];

/** A page is named by the first word of its path, which may go on with any text: `/u-josé`. */
export const nameOf = (page) => /\w+/.exec(page)[0];

export const wait = (ms) => new Promise((resolve) => setTimeout(resolve, Number(ms)));

/** What every app's loader or server component does: count its runs, and take `slow` ms. */
export async function load(search) {
  const query = new URLSearchParams(search);
  const runs = (globalThis.loaderRuns = (globalThis.loaderRuns ?? 0) + 1);
  await globalThis.app?.inLoader?.();
  await wait(query.get('slow') ?? (query.get('q')?.endsWith('slow') ? 120 : 0));
  return { runs, q: query.get('q') };
}
