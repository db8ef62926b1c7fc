/** A route segment, and the routes in each of its slots. */
type Tree = [segment: unknown, slots: Record<string, Tree>];

/** The routes on screen, which Next keeps in `history.state`: from version 16, inside an object. */
export function currentTree(): Tree | undefined {
  type State = { __PRIVATE_NEXTJS_INTERNALS_TREE?: Tree | { tree?: Tree } } | null;
  const saved = (history.state as State)?.__PRIVATE_NEXTJS_INTERNALS_TREE;
  return Array.isArray(saved) ? saved : saved?.tree;
}

const some = (tree: Tree | undefined, test: (tree: Tree) => boolean): boolean =>
  !!tree && (test(tree) || Object.values(tree[1] ?? {}).some((child) => some(child, test)));

/** Whether a layout on screen has a parallel route, such as one for a modal. */
export const hasSlots = (): boolean =>
  some(currentTree(), ([, slots]) => Object.keys(slots ?? {}).some((name) => name !== 'children'));

/** Whether an intercepting route, such as `(.)photo`, is on screen. */
export const isIntercepted = (): boolean =>
  some(currentTree(), ([segment]) =>
    // A dynamic segment is a list, and has the dots in its type: `di(.)`.
    /^([cd]i)?\(\.{1,3}\)/.test(String(Array.isArray(segment) ? segment[2] : segment)),
  );
