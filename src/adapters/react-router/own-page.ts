import { UNSAFE_LocationContext } from 'react-router';
import { usePeek } from '../../react/internals/use-peek.js';
import type { Store } from '../../store/store.js';
import type { Page } from '../shared/page/page.js';
import type { Pages } from '../shared/page/pages.js';
import { samePath } from '../shared/page/path.js';
import { ProviderLocation } from './location.js';

const never = (): boolean => false;

/** The store of a hook's page, which under `<Routes location={background}>` is the one behind the modal. */
export function useStoreOfOwnPage(page: Page, pages: Pages): Store {
  const here = usePeek(UNSAFE_LocationContext, never)?.location;
  if (!here) return page.store;
  // eslint-disable-next-line react-hooks/rules-of-hooks -- a hook stays inside its router
  const { key } = usePeek(ProviderLocation, never)!.location;
  // An app may also give `<Routes>` its own entry under another path, or a path that is no entry.
  const isOtherEntry = here.key !== key && (here.key !== 'default' || !!here.search);
  const isBehind = isOtherEntry && !samePath(here.pathname, page.path);
  return (isBehind ? pages.pageBehind(here.pathname, here.search) : page).store;
}
