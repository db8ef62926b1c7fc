import { useEffect, useState } from 'react';
import { QueryProvider } from 'tracked-params/adapters/react-router';
import { Document } from './document.jsx';
import { load } from './load.js';
import { Header, Optional, Screen } from './screen.jsx';

export const loader = ({ request }) => load(new URL(request.url).search);

/** The parts of an app, from the exports of any React Router or Remix. */
export function partsFor(api) {
  const Link = (props) => <api.Link {...props} />;

  function useRouter() {
    const navigate = api.useNavigate();
    const location = api.useLocation();
    const [search, setSearch] = api.useSearchParams();
    return {
      Link,
      state: location.state ?? undefined,
      push: (to, state) => void navigate(to, { state }),
      replace: (to) => void navigate(to, { replace: true }),
      go: (delta) => void navigate(delta),
      url: () => location.pathname + location.search,
      get: (key) => search.get(key),
      set: (key, value) => setSearch((old) => (old.set(key, value), old)),
    };
  }

  function Blocker() {
    const [isOn, setOn] = useState(false);
    const blocker = api.useBlocker(
      ({ currentLocation, nextLocation }) =>
        isOn && currentLocation.pathname !== nextLocation.pathname,
    );
    useEffect(() => void Object.assign(window.app, { block: () => setOn(true), blocker }));
    return <output data-testid="blocked">{String(blocker.state === 'blocked')}</output>;
  }

  const Layout = ({ children }) => (
    <Optional provider={QueryProvider}>
      <Header />
      {children}
    </Optional>
  );

  const DataLayout = () => (
    <Layout>
      <api.Outlet />
      <Blocker />
    </Layout>
  );

  return {
    Layout,
    DataLayout,
    Root: () => (
      <Document>
        <DataLayout />
        <api.ScrollRestoration />
        <api.Scripts />
      </Document>
    ),
    Page: ({ page }) => <Screen key={page} page={page} useRouter={useRouter} />,
    DataPage() {
      const { page } = api.useParams();
      return <Screen key={page} page={page} loaded={api.useLoaderData()} useRouter={useRouter} />;
    },
  };
}
