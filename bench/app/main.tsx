// The path names a contender.
import { Fragment, memo, useEffect } from 'react';
import { createRoot } from 'react-dom/client';
import type { Bench, UseRead } from './bench.js';
import { keys } from './keys.js';

const modules = import.meta.glob<Bench['contender']>('./contenders/*.tsx');
const contender = await modules[`./contenders/${location.pathname.slice(1)}.tsx`]!();
const { Root = Fragment, useWrite } = contender;
const root = createRoot(document.getElementById('root')!);

const Reader = memo(({ useRead, name }: { useRead: UseRead; name: string }) => {
  bench.renders++;
  return <output>{useRead(name)}</output>;
});

function Writer({ onMount }: { onMount: () => void }) {
  bench.write = useWrite();
  useEffect(onMount, [onMount]);
  return null;
}

const bench: Bench = {
  renders: 0,
  contender,
  write() {
    throw new Error('Nothing is mounted');
  },
  mount: (count, hook) =>
    new Promise((resolve) =>
      root.render(
        <Root>
          {Array.from({ length: count }, (_, index) => (
            <Reader key={index} useRead={contender[hook]!} name={keys[index % keys.length]!} />
          ))}
          <Writer onMount={() => resolve()} />
        </Root>,
      ),
    ),
};

window.bench = bench;
