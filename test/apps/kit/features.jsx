import { memo, useEffect, useLayoutEffect, useState } from 'react';
import {
  parseAsString,
  QueryDeferred,
  useDerived,
  useFilters,
  useHref,
  useQuerySync,
  useSettled,
  useUrlState,
} from 'tracked-params';

const filters = { f: parseAsString.withOptions({ filter: { label: 'f' } }) };
const synced = { s: parseAsString.withDefault('') };

export function Features({ isFocused }) {
  const { active, reset } = useFilters(filters);
  const { urlState, setState, setUrl } = useUrlState({ d: '' });
  const [local, setLocal] = useState({ s: '' });
  useQuerySync(synced, local, setLocal);
  useEffect(
    () => void (isFocused && (window.app.features = { reset, setState, setUrl, setLocal })),
    [isFocused, reset, setState, setUrl],
  );
  return (
    <output data-testid="features">{[active[0]?.label, urlState.d, local.s].join('|')}</output>
  );
}

const own = { theirs: parseAsString };

export function Settled() {
  const [{ theirs }, isPending] = useSettled(own);
  const href = useHref(own);
  return <output data-testid="settled">{`${theirs}|${isPending}|${href({ theirs: 'x' })}`}</output>;
}

const derivedFrom = { x: parseAsString.withDefault(''), y: parseAsString };
const noteRender = (name) => globalThis.app?.ownRenders?.push(name);
const useCommitLog = (name) => useEffect(() => void window.app.ownCommits?.push(name));

export const Derived = memo(() => {
  noteRender('derived');
  const length = useDerived(derivedFrom, (values) => values.x.length);
  return <output data-testid="derived">{length}</output>;
});

/** @param useTracked An adapter's `useSearchParams`, as an array. */
export const Tracked = memo(({ useTracked }) => {
  noteRender('tracked');
  useCommitLog('tracked');
  const [params, setParams] = useTracked();
  useEffect(() => void (window.app.tracked = { params, setParams }));
  return <output data-testid="tracked">{params.get('x')}</output>;
});

const useCommitEffect = typeof window === 'undefined' ? useEffect : useLayoutEffect;

/** Has only the router's own hooks, and logs what `Tracked` shows in each of its commits. */
const Theirs = memo(({ useRouter }) => {
  noteRender('theirs');
  useCommitLog('theirs');
  const x = useRouter().get('x') ?? '';
  useCommitEffect(() => {
    window.app.besides?.push([x, document.querySelector('[data-testid=tracked]').textContent]);
  });
  return null;
});

const Both = memo(({ useRouter }) => {
  noteRender('both');
  useCommitLog('both');
  const router = useRouter();
  const pair = [router.get('x'), router.useTracked()[0].get('x')];
  useCommitEffect(() => void window.app.besides?.push(pair));
  return null;
});

export const Twins = (props) => [
  <Theirs key="theirs" {...props} />,
  <Both key="both" {...props} />,
];

function Late({ name }) {
  const x = useDerived(derivedFrom, (values) => values.x);
  useCommitEffect(() => void window.app.order?.push(`${name} ${x}`), [name, x]);
  return <output data-testid={name}>{x}</output>;
}

/** The hook outside the boundary comes second, so that it logs first only in an earlier commit. */
export const Deferred = memo(() => (
  <>
    <QueryDeferred>
      <Late name="below" />
    </QueryDeferred>
    <Late name="outside" />
  </>
));
