import { parseQuery, type Query } from '../../query/query.js';
import type { Binding } from '../../react/delivery/binding.js';
import { addTo, all } from '../../runtime/callbacks.js';
import { urlKeysOf } from '../../schema/keys/url-keys.js';
import { currentPath, watchLinkClicks } from './link-clicks.js';
import { isRevisit } from '../../sources/browser/revisits.js';
import { follow } from '../../store/follow.js';
import type { Observer, Step } from '../../store/store.js';
import { linksSetting } from '../href/built-links.js';
import { save, savedForm, savedText, type StorageOptions } from './storage.js';

/**
 * Saves a schema's values each time that the user chooses them: by a write, by a link that `useHref`
 * built for this page, or by undoing such a choice with Back. Any other navigation may be someone
 * else's link.
 */
export function saveChoices(
  latest: () => { binding: Binding; options: StorageOptions },
): () => void {
  const { store } = latest().binding;
  const formOf = (query: Query): string => savedForm(latest().binding, query);
  let last = { query: store.read(), path: currentPath() };
  // What navigations have brought since the last choice. Forward to someone's link is no choice.
  const visited = new Set<string>();

  function keys(): string[] {
    const { binding } = latest();
    return Object.keys(binding.schema).flatMap((name) => urlKeysOf(binding, name));
  }

  function choose(query: Query): void {
    visited.clear();
    save(latest().binding, latest().options, query);
  }

  function onLink(to: Query, path: string | undefined): void {
    const isOwn = (search: string): boolean => formOf(parseQuery(search)) === formOf(to);
    if (path === last.path && linksSetting(last.query, keys()).some(isOwn)) choose(to);
  }

  function onChange(): void {
    const [query, path] = [store.read(), currentPath()];
    const [from, to] = [formOf(last.query), formOf(query)];
    if (from !== to) {
      const saved = savedText(latest().options);
      if (!isRevisit(store.source)) {
        if (to !== saved) visited.add(to);
        onLink(query, path);
      } else if (path === last.path && from === saved && !visited.has(to)) choose(query);
    }
    last = { query, path };
  }

  function onStep({ writes, after }: Step): void {
    if (keys().some((key) => writes?.has(key))) choose(after);
  }

  return all(
    addTo<Observer>(store.observers, onStep),
    follow(store, onChange),
    // A plain link loads a new document, so there is no change for us to see.
    watchLinkClicks((search, path) => onLink(parseQuery(search), path)),
  );
}
