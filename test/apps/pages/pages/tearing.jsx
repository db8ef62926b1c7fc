import { Fragment, memo, useDeferredValue, useLayoutEffect, useState, useTransition } from 'react';
import {
  useQueryParams,
  useQueryState,
  useQueryStates,
  parseAsString,
  QueryTransitions,
} from 'tracked-params';

const schema = { n: parseAsString };
const hooks = {
  useQueryParams: () => useQueryParams()[0].n[0],
  useQueryState: () => useQueryState('n')[0],
  useQueryStates: () => useQueryStates(schema)[0].n,
  // It tears, which shows that the test can tell.
  location: () => new URLSearchParams(location.search).get('n'),
};
const [, , hook, way, binding] = location.pathname.split('/');
const Binding = binding === 'transitions' ? QueryTransitions : Fragment;
const log = (window.log = { commits: [], slices: [], rendered: 0 });

function noteCommit() {
  const values = [...document.querySelectorAll('output')].map((output) => output.textContent);
  const shown = [...new Set(values)].join();
  if (shown !== log.commits.at(-1)) log.commits.push(shown);
}

// Runs when React next yields, and notes how many readers it had rendered by then.
function changeUrl() {
  log.slices.push(log.rendered);
  window.change();
}

const Reader = memo(() => {
  const value = hooks[hook]();
  if (++log.rendered === 10 && window.change) setTimeout(changeUrl);
  for (const end = performance.now() + 6; performance.now() < end;);
  useLayoutEffect(noteCommit);
  return <output>{value}</output>;
});

export function Tearing() {
  const [round, setRound] = useState(0);
  const [, startTransition] = useTransition();
  const deferred = useDeferredValue(round);
  const shown = way === 'deferred' ? deferred : round;
  window.setParams = useQueryParams()[1];
  function next() {
    log.rendered = 0;
    if (way === 'deferred') setRound(round + 1);
    else startTransition(() => setRound(round + 1));
  }
  return (
    <main data-round={shown}>
      <button onClick={next}>Next</button>
      <Binding>
        {shown > 0 &&
          Array.from({ length: 50 }, (_, index) => <Reader key={index} round={shown} />)}
      </Binding>
    </main>
  );
}
