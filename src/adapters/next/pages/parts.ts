// Checks, in development, for the undocumented parts of the Pages Router that the adapter uses.
import { splitUrl } from '../../../query/url.js';
import { warnOfMissing } from '../../shared/set-up-problems.js';
import { entryState } from './entry.js';
import { pageData, type ChangeOptions, type PagesRouter } from './next-router.js';

export function checkPageData(): void {
  if (!pageData()) warnOfMissing("Next's __NEXT_DATA__", '`useQueryReady` may be true too early');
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
    if (!entryState()) warnOfMissing("the Pages Router's history state", 'Back may undo a write');
    if (splitUrl(url)[0] === splitUrl(as)[0] && !options._shouldResolveHref) {
      warnOfMissing("Next's _shouldResolveHref", 'hooks may read the keys that a rewrite adds');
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
