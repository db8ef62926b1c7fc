import type { DataRouter } from 'react-router';
import { changesOf, replay, sameQuery } from '../../query/query.js';
import { splitUrl } from '../../query/url.js';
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
  function onSubmit(event: Event): void {
    const form = event.target as HTMLFormElement;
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
  // `form.submit()` sends only the second.
  const types = ['submit', 'formdata'];
  types.forEach((type) => addEventListener(type, onSubmit, true));
  return () => types.forEach((type) => removeEventListener(type, onSubmit, true));
}
