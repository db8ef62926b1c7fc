import { historyWatcher } from '../../../sources/browser/history-watcher.js';

/** A route segment, and the routes in each of its slots. */
type Tree = [segment: unknown, slots: Record<string, Tree>];

type SavedTree = Tree | { tree?: Tree } | undefined;

/** What Next keeps of the routes in `history.state`. It includes the query that they were loaded for. */
export const savedTree = (): SavedTree =>
  (history.state as { __PRIVATE_NEXTJS_INTERNALS_TREE?: SavedTree } | null)
    ?.__PRIVATE_NEXTJS_INTERNALS_TREE;

export const isBeforeVersion16 = (): boolean => Array.isArray(savedTree());

/** The routes on screen. From version 16, they are saved inside an object. */
function currentTree(): Tree | undefined {
  const saved = savedTree();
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

/** Says for each Back or Forward whether its entry has other content than is on screen. */
export function watchRestores(listener: (hasOtherContent: boolean) => void): () => void {
  let shown = savedTree();
  return historyWatcher().subscribe((event) => {
    const tree = savedTree();
    // Next ignores an entry without its tree, such as that of a link to a fragment.
    if (event === 'popstate' && tree) listener(JSON.stringify(tree) !== JSON.stringify(shown));
    else if (event === 'pushState' || event === 'replaceState') shown = tree ?? shown;
  });
}
