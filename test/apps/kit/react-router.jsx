import { useEffect, useState } from 'react';
import { QueryProvider, useSearchParams } from 'tracked-params/adapters/react-router';
import { Document } from './document.jsx';
import { load, nameOf, wait } from './load.js';
import { Header, Optional, Screen, useCommitEffect } from './screen.jsx';

// React Router 6.4.0 leaves its base path out of forms and redirects.
const withBase = (path) => (globalThis.missingBase ?? '') + path;

const redirect = (to, headers) =>
  new Response(null, { status: 302, headers: { Location: withBase(to), ...headers } });

export function loader({ request }) {
  const { search, searchParams, origin } = new URL(request.url);
  if (searchParams.get('q') === 'refused') throw redirect('/a');
  if (searchParams.has('document')) {
    throw redirect(origin + searchParams.get('document'), { 'X-Remix-Reload-Document': 'true' });
  }
  return load(search);
}

export async function action({ request }) {
  const { slow, to } = Object.fromEntries(await request.formData());
  await globalThis.app?.inAction?.();
  await wait(slow);
  return to ? redirect(to) : { error: 'invalid' };
}

/** The parts of an app, from the exports of any React Router or Remix. */
export function partsFor(api) {
  function Link(props) {
    // As the router's own does.
    api.useLocation();
    if (typeof window !== 'undefined') window.app.linkRenders = (window.app.linkRenders ?? 0) + 1;
    return <api.Link {...props} />;
  }

  function useRouter() {
    const navigate = api.useNavigate();
    const location = api.useLocation();
    const [search, setSearch] = api.useSearchParams();
    return {
      Link,
      useTracked: useSearchParams,
      key: location.key,
      state: location.state ?? undefined,
      push: (to, state) => void navigate(to, { state }),
      replace: (to) => void navigate(to, { replace: true }),
      mask: (to, mask) => void navigate(to, { mask }),
      leaveFor: (path) => void navigate(`/b?document=${path}`),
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
        isOn === 'all' || (isOn && currentLocation.pathname !== nextLocation.pathname),
    );
    useEffect(
      () => void Object.assign(window.app, { block: (what = true) => setOn(what), blocker }),
    );
    return <output data-testid="blocked">{String(blocker.state === 'blocked')}</output>;
  }

  function Actions() {
    const fetcher = api.useFetcher();
    const submit = api.useSubmit();
    const { revalidate } = api.useRevalidator();
    const { pathname, search } = api.useLocation();
    const options = { method: 'post', action: withBase(pathname + search) };
    useCommitEffect(() => {
      window.app.act = (fields) => void fetcher.submit(fields, options);
      window.app.submit = (fields) => void submit(fields, options);
      window.app.revalidate = () => void revalidate();
    });
    return <output data-testid="action">{api.useActionData()?.error}</output>;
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
      {api.useBlocker && <Blocker />}
    </Layout>
  );

  const Scroll = () => <api.ScrollRestoration getKey={globalThis.scrollKey} />;

  return {
    Scroll,
    Layout,
    DataLayout,
    Root: () => (
      <Document>
        <DataLayout />
        <Scroll />
        <api.Scripts />
      </Document>
    ),
    Page: ({ page }) => <Screen key={page} page={page} useRouter={useRouter} />,
    DataPage() {
      const page = nameOf(api.useParams().page);
      return (
        <>
          <Screen key={page} page={page} loaded={api.useLoaderData()} useRouter={useRouter} />
          <Actions />
        </>
      );
    },
  };
}
