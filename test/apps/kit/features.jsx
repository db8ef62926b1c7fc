import { useEffect, useState } from 'react';
import {
  parseAsString,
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
