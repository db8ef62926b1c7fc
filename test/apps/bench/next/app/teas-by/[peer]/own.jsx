'use client';

import { useRouter, useSearchParams } from 'next/navigation';
import { use, useRef } from 'react';
import { StartTransition } from './loading-state.jsx';

function urlWith(values) {
  const params = new URLSearchParams(location.search);
  for (const [key, value] of Object.entries(values)) {
    if (value) params.set(key, value);
    else params.delete(key);
  }
  return `?${params}`;
}

function useLoad(method) {
  const [router, startTransition] = [useRouter(), use(StartTransition)];
  return (values) => startTransition(() => router[method](urlWith(values), { scroll: false }));
}

/** The router's query comes too late to control a field. */
export function Search() {
  const [load, timer] = [useLoad('push'), useRef()];
  function onChange({ target }) {
    clearTimeout(timer.current);
    timer.current = setTimeout(load, 400, { q: target.value, page: null });
  }
  return <input defaultValue={useSearchParams().get('q')} onChange={onChange} />;
}

export function Kind() {
  const [load, kind] = [useLoad('push'), useSearchParams().get('kind')];
  return (
    <button onClick={() => load({ kind: kind ? null : 'green', page: null })}>Only green</button>
  );
}

export { Pager } from './pager.jsx';

export function Open({ name }) {
  return (
    <button onClick={() => history.pushState(null, '', urlWith({ tea: name }))}>{name}</button>
  );
}

export function Dialog() {
  const tea = useSearchParams().get('tea');
  return (
    <dialog open={tea !== null}>
      {tea}{' '}
      <button onClick={() => history.replaceState(null, '', urlWith({ tea: null }))}>Close</button>
    </dialog>
  );
}
