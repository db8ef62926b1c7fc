import { parseQuery, sameList, type Query } from '../../query/query.js';
import type { Binding } from '../../react/delivery/binding.js';
import { addTo, all } from '../../runtime/callbacks.js';
import { textsOf } from '../../schema/keys/find-key.js';
import { urlKeysOf } from '../../schema/keys/url-keys.js';
import { currentPath, watchLinkClicks } from './link-clicks.js';
import { isRevisit } from '../../sources/browser/revisits.js';
import { follow } from '../../store/follow.js';
import type { Observer, Step } from '../../store/store.js';
import { linksSetting } from '../href/built-links.js';

const sameChoice = (binding: Binding, a: Query, b: Query): boolean =>
  Object.keys(binding.schema).every((name) =>
    sameList(textsOf(binding, a, name), textsOf(binding, b, name)),
  );

/**
 * Reports the query each time that the user chooses a schema's values: by a write, or by a link
 * that `useHref` built for this page. Any other navigation may be someone else's link.
 */
export function watchChoices(latest: () => Binding, onChoice: (query: Query) => void): () => void {
  const { store } = latest();
  const keys = (): string[] =>
    Object.keys(latest().schema).flatMap((name) => urlKeysOf(latest(), name));
  let last = { query: store.read(), path: currentPath() };

  function onLink(to: Query, path: string | undefined): void {
    const isOwn = (search: string): boolean => sameChoice(latest(), parseQuery(search), to);
    if (path === last.path && linksSetting(last.query, keys()).some(isOwn)) onChoice(to);
  }

  function onChange(): void {
    const query = store.read();
    const isNew = !sameChoice(latest(), query, last.query);
    if (isNew && !isRevisit(store.source)) onLink(query, currentPath());
    last = { query, path: currentPath() };
  }

  function onStep({ writes, after }: Step): void {
    if (keys().some((key) => writes?.has(key))) onChoice(after);
  }

  return all(
    addTo<Observer>(store.observers, onStep),
    follow(store, onChange),
    // A plain link loads a new document, so there is no change for us to see.
    watchLinkClicks((search, path) => onLink(parseQuery(search), path)),
  );
}
