'use client';

// Each hook has only the keys that its component needs, as nuqs renders for all that it is given.
import { debounce, parseAsInteger, parseAsString, useQueryState, useQueryStates } from 'nuqs';
import { use } from 'react';
import { StartTransition } from './loading-state.jsx';

const text = parseAsString.withDefault('');
const page = parseAsInteger.withDefault(1);

function useLoaded(schema, options) {
  return useQueryStates(schema, {
    shallow: false,
    startTransition: use(StartTransition),
    ...options,
  });
}

export function Search() {
  const [{ q }, set] = useLoaded(
    { q: text, page },
    { history: 'push', limitUrlUpdates: debounce(400) },
  );
  return <input value={q} onChange={(event) => set({ q: event.target.value, page: null })} />;
}

export function Kind() {
  const [{ kind }, set] = useLoaded({ kind: text, page }, { history: 'push' });
  return (
    <button onClick={() => set({ kind: kind ? null : 'green', page: null })}>Only green</button>
  );
}

export { Pager } from './pager.jsx';

export function Open({ name }) {
  const [, setTea] = useQueryState('tea');
  return <button onClick={() => setTea(name, { history: 'push' })}>{name}</button>;
}

export function Dialog() {
  const [tea, setTea] = useQueryState('tea');
  return (
    <dialog open={tea !== null}>
      {tea} <button onClick={() => setTea(null)}>Close</button>
    </dialog>
  );
}
