import { useRouter } from 'next/router';
import * as nuqs from 'nuqs';
import { NuqsAdapter } from 'nuqs/adapters/next/pages';
import { useQueryState } from 'tracked-params';
import { QueryProvider } from 'tracked-params/adapters/next/pages';
import { Layout, ownContender, Page } from '../../../../screen.jsx';
import { Link } from '../../../link.jsx';

const router = {
  Link,
  useValue(key) {
    const { query, replace } = useRouter();
    const set = (value) =>
      replace({ query: { ...query, [key]: value } }, undefined, { shallow: true, scroll: false });
    return [query[key], set];
  },
};

const contenders = {
  ours: { Provider: QueryProvider, useValue: useQueryState },
  nuqs: { Provider: NuqsAdapter, useValue: nuqs.useQueryState },
  own: ownContender(router),
};

export const getServerSideProps = ({ params }) => ({ props: params });

// All paths share this component, so the layout outlives a navigation, as one in `_app` does.
export default function Route({ contender: name, page }) {
  const contender = contenders[name];
  return (
    <Layout contender={contender}>
      <Page {...{ contender, router, page }} base={`/pages-router/${name}`} />
    </Layout>
  );
}
