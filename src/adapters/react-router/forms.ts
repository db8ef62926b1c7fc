import type { DataRouter } from 'react-router';
import { changesOf, replay, sameQuery } from '../../query/query.js';
import { splitUrl } from '../../query/url.js';
import { historyWatcher } from '../../sources/browser/history-watcher.js';
import { samePath } from '../shared/page/path.js';

/**
 * A `<Form>` posts to its `action` attribute, which has the query that the router last rendered.
 * This gives it the newest one for the moment of a submit, until the returned function is called.
 */
export function postWithNewestQuery(
  router: DataRouter,
  renderedSearch: () => string,
  newestSearch: () => string,
): () => void {
  function retarget(form: HTMLFormElement): void {
    const [action, rendered] = [form.getAttribute('action'), renderedSearch()];
    if (!action || sameQuery(rendered, newestSearch())) return;
    const [path, search, hash] = splitUrl(action);
    // The router adds `index` for an index route.
    const hasOwnQuery = [...changesOf(rendered, search).keys()].some((key) => key !== 'index');
    if (hasOwnQuery || !samePath(path, router.state.location.pathname)) return;
    form.setAttribute('action', path + replay(search, rendered, newestSearch()) + hash);
    setTimeout(() => {
      // Otherwise React has set the attribute since.
      if (renderedSearch() === rendered) form.setAttribute('action', action);
    });
  }
  // This comes before each submit, by when waiting writes have landed.
  return historyWatcher().subscribe((event) => {
    if (event === 'flush') [...document.forms].forEach(retarget);
  });
}
