// The path names a contender.
import { Fragment, memo, useEffect, useReducer } from 'react';
import { createRoot } from 'react-dom/client';
import type { Bench, UseRead } from './bench.js';
import { keys } from './keys.js';

const modules = import.meta.glob<Bench['contender']>('./contenders/*.tsx');
const contender = await modules[`./contenders/${location.pathname.slice(1)}.tsx`]!();
const { Root = Fragment, useWrite } = contender;
const root = createRoot(document.getElementById('root')!);

const Reader = memo(({ useRead, index }: { useRead: UseRead; index: number; version: number }) => {
  bench.renders++;
  return <output>{useRead(keys[index % keys.length]!, index)}</output>;
});

function Readers({ count, useRead }: { count: number; useRead: UseRead }) {
  const [version, rerender] = useReducer((version: number) => version + 1, 0);
  bench.rerender = rerender;
  return Array.from({ length: count }, (_, index) => (
    <Reader key={index} useRead={useRead} index={index} version={version} />
  ));
}

function Writer({ onMount }: { onMount: () => void }) {
  bench.write = useWrite();
  useEffect(onMount, [onMount]);
  return null;
}

function notMounted(): never {
  throw new Error('Nothing is mounted');
}

const bench: Bench = {
  renders: 0,
  contender,
  write: notMounted,
  rerender: notMounted,
  mount: (count, hook) =>
    new Promise((resolve) =>
      root.render(
        <Root>
          <Readers count={count} useRead={contender[hook]!} />
          <Writer onMount={() => resolve()} />
        </Root>,
      ),
    ),
};

window.bench = bench;
