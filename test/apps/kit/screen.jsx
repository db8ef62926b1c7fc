'use client';

// The page that every test app shows. Each app passes in a `useRouter` hook of its own, with
// `push`, `replace`, and if its router has them, `get`, `set`, `state` and `Link`.
import { memo, useEffect, useLayoutEffect, useState, useTransition } from 'react';
import {
  parseAsString,
  queryStore,
  useQueryParams,
  useQueryPending,
  useQueryState,
  useQueryStates,
  whenIdle,
} from 'tracked-params';
import { QueryDevtools, QueryDevtoolsPanel } from 'tracked-params/devtools';

import { Deferred, Derived, Features, Settled, Tracked, Twins } from './features.jsx';

const schema = Object.fromEntries(
  ['a', 'b', 'c', 'p', 'q', 'slow', 'theirs'].map((key) => [key, parseAsString]),
);

const trimmed = { parse: (text) => text.trim() };

const inBrowser = typeof window !== 'undefined';
const app = inBrowser
  ? Object.assign((window.app ??= {}), {
      renders: [],
      commits: [],
      pairs: [],
      queryStore,
      whenIdle,
    })
  : {};
export const useCommitEffect = inBrowser ? useLayoutEffect : useEffect;

function Value({ name, children }) {
  app.renders?.push(name);
  return <output data-testid={name}>{children}</output>;
}

const A = memo(() => <Value name="a">{useQueryState('a')[0]}</Value>);
const BValue = ({ values }) => <Value name="b">{values.b}</Value>;
const B = memo(() => <BValue values={useQueryStates(schema)[0]} />);
const C = memo(() => <Value name="c">{useQueryParams()[0].c.join()}</Value>);

/** Logs each value of `p` that its page commits, or runs an effect with. */
function PageValue({ page, testId, inRouter }) {
  const [p] = useQueryState('p');
  useCommitEffect(() => void (inRouter && app.pairs.push([inRouter, p])));
  useCommitEffect(() => void app.commits.push(`${page}:${p}`));
  useEffect(() => void app.commits.push(`${page}:${p}`));
  return <output data-testid={testId}>{p}</output>;
}
const MemoPageValue = memo(PageValue);

const Writer = memo(({ useRouter, isFocused }) => {
  const [, set] = useQueryStates(schema);
  const [, setParams] = useQueryParams();
  useEffect(() => void (isFocused && Object.assign(app, { set, setParams })));
  return (
    <Value name="writer">
      <RouterView useRouter={useRouter} />
    </Value>
  );
});

function RouterView({ useRouter }) {
  const router = useRouter();
  useCommitEffect(() => void (app.router = router));
  return (
    <span data-testid="router">{JSON.stringify([router.get?.('a') ?? null, router.state])}</span>
  );
}

/** Logs what the search field, the server's content and `useQueryPending` show, in each commit of its component. */
function useScreenLog() {
  useCommitEffect(() => {
    if (!app.screens) return;
    const main = [...document.querySelectorAll('main')].find((main) => main.checkVisibility());
    const text = (id) => main.querySelector(`[data-testid=${id}]`).textContent;
    const { q } = JSON.parse(text('loaded') || '{}');
    app.screens.push([main.querySelector('input').value, q ?? '', text('behind') === 'true']);
  });
}

/** Makes React pause in the middle of the page, as it does on a busy machine. */
function Busy() {
  const end = app.busyMs && performance.now() + app.busyMs;
  while (end && performance.now() < end);
  return null;
}

const Behind = memo(() => {
  useScreenLog();
  return <output data-testid="behind">{String(useQueryPending())}</output>;
});

const Search = memo(() => {
  useScreenLog();
  const [isPending, startTransition] = useTransition();
  const [q, setQ] = useQueryState('q', { shallow: false, startTransition });
  useEffect(() => void (app.startTransition = startTransition));
  return (
    <>
      <input aria-label="search" value={q ?? ''} onChange={(event) => setQ(event.target.value)} />
      <output data-testid="pending">{String(isPending)}</output>
    </>
  );
});

/** Its writes are shallow. Enter and its link go to a URL that is built from the router's query. */
function Note({ useRouter }) {
  const [, set] = useQueryStates(schema);
  const [draft, setDraft] = useQueryState('d', trimmed);
  const onChange = ({ target: { value } }) =>
    app.draftOptions ? setDraft(value, app.draftOptions) : set({ a: value }, app.noteOptions);
  const { push, get, Link } = useRouter();
  const search = `?${new URLSearchParams({ a: get?.('a') ?? '', q: get?.('a') ?? '' })}`;
  function onKeyDown(event) {
    if (event.key !== 'Enter') return;
    event.preventDefault();
    push(app.enterLeadsTo + search);
  }
  return (
    <>
      <textarea title={draft} onChange={onChange} onKeyDown={onKeyDown} />
      {Link && <Link to={`/b${search}`}>results</Link>}
    </>
  );
}

function Links({ useRouter }) {
  const { push, Link } = useRouter();
  const [, set] = useQueryStates(schema);
  const links = [
    '/a?p=a',
    '/a?p=again',
    '/b?p=b',
    '/b?p=b&slow=400',
    '/mount',
    '/redirect',
    '/first',
    '/a',
    '/a?p=slow&slow=400',
  ];
  return links.map((to) => {
    const onClick = () => app.writeOnClick && set(app.writeOnClick);
    return Link ? (
      <Link key={to} to={to} onClick={onClick}>
        {to}
      </Link>
    ) : (
      <a key={to} href={to} onClick={(event) => (event.preventDefault(), onClick(), push(to))}>
        {to}
      </a>
    );
  });
}

function MountWrite({ useRouter, redirect }) {
  const { replace } = useRouter();
  const [, setA] = useQueryState('a');
  const [, setParams] = useQueryParams();
  useEffect(() => {
    setA('mounted');
    if (redirect) replace('/b?p=redirected&slow=200');
    setParams((current) => ({ ...current, c: 'mounted' }), true);
    // eslint-disable-next-line react-hooks/exhaustive-deps -- on mount only
  }, []);
  return null;
}

function FirstRenderWrite() {
  const [, setA] = useQueryState('a');
  if (inBrowser && !app.hasWritten) {
    app.hasWritten = true;
    setA('first');
  }
  return null;
}

/** A link that goes nowhere, as a pager's does that sets state instead. */
function SetterLink() {
  const [, setA] = useQueryState('a');
  return (
    <a href="?a=linked&unused" onClick={(event) => (event.preventDefault(), setA('linked'))}>
      setter
    </a>
  );
}

/** Outlives the pages. */
export const Header = memo(() => <Value name="header">{useQueryParams()[0].p.join()}</Value>);

export function Screen({ page, loaded, useRouter, isFocused = true }) {
  // This re-renders with the router, as many real pages do.
  const router = useRouter();
  useScreenLog();
  useEffect(() => void (isFocused && (app.page = page)));
  return (
    <main data-page={page} style={{ height: 4000 }}>
      <h1 id="top">{page}</h1>
      <div style={{ position: 'fixed', top: 100, display: 'grid' }}>
        <A />
        <B />
        <C />
        <PageValue page={page} testId="p" inRouter={router.get?.('p')} />
        <Busy />
        <MemoPageValue page={page} testId="memo-p" />
        <Writer useRouter={useRouter} isFocused={isFocused} />
        <Search />
        <Behind />
        <Note useRouter={useRouter} />
        <Features isFocused={isFocused} />
        <Settled />
        <Derived />
        <Deferred />
        {page === 'u' && router.useTracked && <Tracked useTracked={router.useTracked} />}
        {page === 'u' && router.useTracked && <Twins useRouter={useRouter} />}
        <Links useRouter={useRouter} />
        <SetterLink />
        <a href="#top">fragment</a>
        <output data-testid="loaded">{JSON.stringify(loaded)}</output>
      </div>
      {isFocused && <QueryDevtools />}
      {page === 'u' && <QueryDevtoolsPanel />}
      {page === 'first' && <FirstRenderWrite />}
      {page === 'mount' && <MountWrite useRouter={useRouter} />}
      {page === 'redirect' && <MountWrite useRouter={useRouter} redirect />}
    </main>
  );
}

/** The adapter's provider, unless a test has asked to go without, for good or for a while. */
export function Optional({ provider: Provider, children, ...props }) {
  const [isLeftOut, setLeftOut] = useState(inBrowser && window.withoutAdapter);
  useEffect(() => void (app.mountProvider = () => setLeftOut(false)), []);
  if (isLeftOut) return children;
  return (
    <Provider {...props} {...(inBrowser && window.providerProps)}>
      {children}
    </Provider>
  );
}
