import { memo, useEffect, useState } from 'react';
import {
  parseAsString,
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

export const Derived = memo(() => {
  noteRender('derived');
  const length = useDerived(derivedFrom, (values) => values.x.length);
  return <output data-testid="derived">{length}</output>;
});

/** @param useTracked An adapter's `useSearchParams`, as an array. */
export const Tracked = memo(({ useTracked }) => {
  noteRender('tracked');
  const [params, setParams] = useTracked();
  useEffect(() => void (window.app.tracked = { params, setParams }));
  return <output data-testid="tracked">{params.get('x')}</output>;
});
