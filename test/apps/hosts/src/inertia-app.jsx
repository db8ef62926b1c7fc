import { createInertiaApp, Link, useRemember } from '@inertiajs/react';
import { useEffect } from 'react';
import { createRoot } from 'react-dom/client';
import { InertiaQuery } from '../copy/inertia.jsx';
import { Search } from './search.jsx';

function Page({ name, loaded }) {
  const [note, setNote] = useRemember('');
  useEffect(() => void (window.setNote = setNote));
  return (
    <>
      <h1>{name}</h1>
      <Search />
      <p>{`${loaded}:${note}`}</p>
      <Link href="b?q=linked">link</Link>
    </>
  );
}

if (location.pathname.includes('recipe')) {
  Page.layout = (page) => <InertiaQuery>{page}</InertiaQuery>;
}

createInertiaApp({
  resolve: () => Page,
  setup: ({ el, App, props }) => createRoot(el).render(<App {...props} />),
});
