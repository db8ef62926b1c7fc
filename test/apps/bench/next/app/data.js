const KINDS = ['green', 'black'];
const teas = Array.from(
  { length: 400 },
  (_, id) => `${KINDS[id % 2]} ${id % 3 ? 'tea' : 'mate'} ${id}`,
);

/** Ten rows, after the time that a database would take. */
export async function findTeas({ q, kind, page }) {
  await new Promise((resolve) => setTimeout(resolve, 150));
  const found = teas.filter((name) => name.includes(q) && name.startsWith(kind));
  return found.slice(10 * (page - 1), 10 * page);
}
