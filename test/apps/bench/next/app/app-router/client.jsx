'use client';

import { useSearchParams } from 'next/navigation';
import * as nuqs from 'nuqs';
import { NuqsAdapter } from 'nuqs/adapters/next/app';
import { useQueryState } from 'tracked-params';
import { QueryProvider } from 'tracked-params/adapters/next/app';
import { Layout, ownContender, Page } from '../../../screen.jsx';
import { Link } from '../../link.jsx';

const router = {
  Link,
  useValue(key) {
    const search = useSearchParams();
    // Next's own way to change the query without asking the server.
    function set(value) {
      const next = new URLSearchParams({ ...Object.fromEntries(search), [key]: value });
      history.replaceState(null, '', `?${next}`);
    }
    return [search.get(key), set];
  },
};

const contenders = {
  ours: { Provider: QueryProvider, useValue: useQueryState },
  nuqs: { Provider: NuqsAdapter, useValue: nuqs.useQueryState },
  own: ownContender(router),
};

export const ClientLayout = ({ contender, children }) => (
  <Layout contender={contenders[contender]}>{children}</Layout>
);

export const ClientPage = ({ contender, page }) => (
  <Page {...{ router, page }} contender={contenders[contender]} base={`/app-router/${contender}`} />
);
