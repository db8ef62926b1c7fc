// Checks, in development, for the undocumented parts of the Pages Router that the adapter uses.
// docs/architecture.md lists them, and what each is for.
import { splitUrl } from '../../../query/url.js';
import { noteMissing } from '../../shared/set-up-problems.js';
import { entryState } from './entry.js';
import { liveRouter, pageData, type ChangeOptions, type PagesRouter } from './next-router.js';

export function checkGlobals(): void {
  if (!liveRouter())
    noteMissing("the inner router of Next's Pages Router", 'a write may cancel a navigation');
  if (!pageData()) noteMissing("Next's __NEXT_DATA__", '`useQueryReady` may be true too early');
}

/** Looks at what a navigation of ours leaves behind, if it is the next to end. */
export function checkNavigation(
  { events }: PagesRouter,
  url: string,
  as: string,
  options: ChangeOptions,
): void {
  function check(): void {
    stop();
    if (!entryState()) noteMissing("the Pages Router's history state", 'Back may undo a write');
    if (splitUrl(url)[0] === splitUrl(as)[0] && !options._shouldResolveHref) {
      noteMissing("Next's _shouldResolveHref", 'hooks may read the keys that a rewrite adds');
    }
  }
  function stop(): void {
    events.off('routeChangeComplete', check);
    events.off('routeChangeError', stop);
    events.off('hashChangeComplete', stop);
  }
  events.on('routeChangeComplete', check);
  events.on('routeChangeError', stop);
  events.on('hashChangeComplete', stop);
}
