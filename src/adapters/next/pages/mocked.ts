import { useRouter as useCompatRouter } from 'next/compat/router.js';
import { useRouter } from 'next/router.js';
import type { ReactElement } from 'react';
import { splitUrl } from '../../../query/url.js';
import type { QueryProviderProps } from '../../../react/provider/use-settings.js';
import type { SourceWriteOptions } from '../../../store/source.js';
import { segmentKeysOf, withKeys, withoutKeys } from '../../shared/segments.js';
import { useIfMocked, useMockedProvider } from '../mocks.js';
import { keysIn } from './entry.js';
import { keysInRouter, liveRouter } from './next-router.js';

type Navigate = (url: object, as: string, options: object) => unknown;

/** A mock has only the parts that its test needs. */
type MockRouter = Partial<{
  pathname: string;
  asPath: string;
  query: Record<string, string | string[] | undefined>;
  push: Navigate;
  replace: Navigate;
}>;

/** The provider for a test that mocks `next/router`, `next/compat/router` or their context. */
export function MockedPagesProvider(props: QueryProviderProps): ReactElement {
  const compat = useCompatRouter();
  const plain = useIfMocked(() => useRouter);
  const given = (compat ?? plain ?? {}) as MockRouter;
  const { pathname = '/', asPath = pathname, query = {} } = given;
  const [path, shown] = splitUrl(asPath);

  function write(search: string, { history, scroll, shallow }: SourceWriteOptions): void {
    const router = (liveRouter() as MockRouter | undefined) ?? given;
    const keys = keysIn(search).map(([key, all]) => [key, all.length > 1 ? all : all[0]] as const);
    const url = { pathname, query: Object.fromEntries(keys) };
    const as = path + withoutKeys(search, segmentKeysOf(pathname)) + location.hash;
    router[history]?.(url, as, { scroll, shallow });
  }
  return useMockedProvider(
    { path, search: withKeys(shown, keysInRouter({ query })), write },
    props,
  );
}
