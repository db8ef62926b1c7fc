import { usePathname, useRouter, useSearchParams } from 'next/navigation.js';
import type { ReactElement } from 'react';
import { encodeEntries } from '../../../query/encoding.js';
import { toSearch } from '../../../query/query.js';
import type { QueryProviderProps } from '../../../react/provider/use-settings.js';
import { inSearch } from '../../../sources/browser/history-source.js';
import type { SourceWriteOptions } from '../../../store/source.js';
import { useIfMocked, useMockedProvider } from '../mocks.js';
import type { AppRouter } from './router.js';
import { noAppRouterError } from './server.js';

/** A mock's query may be a `URLSearchParams`, a `Map`, or an object with a few of their methods. */
function searchIn(params: Partial<URLSearchParams> | null | undefined): string {
  const text = params?.toString === Object.prototype.toString ? '' : params?.toString?.();
  return toSearch(
    encodeEntries(new URLSearchParams(params?.entries ? [...params.entries()] : text)),
  );
}

/** The provider for a test that mocks `next/navigation`. */
export function MockedAppProvider(props: QueryProviderProps): ReactElement {
  const router: Partial<AppRouter> | undefined = useIfMocked(() => useRouter);
  const params = useIfMocked(() => useSearchParams);
  const path = useIfMocked(() => usePathname);
  if (!router && !params) throw noAppRouterError();

  function write(search: string, options: SourceWriteOptions): void {
    const href = inSearch.href(search);
    history[`${options.history}State`](null, '', href);
    if (options.scroll) scrollTo(0, 0);
    if (!options.shallow) router?.replace?.(href, { scroll: false });
  }
  return useMockedProvider({ path, search: searchIn(params), write }, props);
}
