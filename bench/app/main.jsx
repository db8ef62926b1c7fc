// The path names a contender. Each module exports hooks that read one key (`useValue`), one key of
// a schema of all (`useWide`) or the list of keys (`useKeys`), and `useWrite`, used by one component.
import { Fragment, memo, useEffect } from 'react';
import { createRoot } from 'react-dom/client';
import { keys } from './keys.js';

const modules = import.meta.glob('./contenders/*.jsx');
const contender = await modules[`./contenders/${location.pathname.slice(1)}.jsx`]();
const { Root = Fragment, useWrite } = contender;
const root = createRoot(document.getElementById('root'));
const bench = { renders: 0, contender };

const Reader = memo(({ useRead, name }) => {
  bench.renders++;
  return <output>{useRead(name)}</output>;
});

function Writer({ onMount }) {
  bench.write = useWrite();
  useEffect(onMount, [onMount]);
  return null;
}

bench.mount = (count, hook) =>
  new Promise((resolve) =>
    root.render(
      <Root>
        {Array.from({ length: count }, (_, index) => (
          <Reader key={index} useRead={contender[hook]} name={keys[index % keys.length]} />
        ))}
        <Writer onMount={() => void resolve()} />
      </Root>,
    ),
  );

window.bench = bench;
