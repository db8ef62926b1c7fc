// The benchmark's page: an input on one key, and 1,000 readers of 100 keys.
import { memo, useEffect } from 'react';

const bench = { renders: 0 };

const Reader = memo(({ useQueryState, name }) => {
  bench.renders++;
  return <output>{useQueryState(name)[0]}</output>;
});

function Input({ useQueryState }) {
  const [text, setText] = useQueryState('k0');
  useEffect(() => void (window.bench = bench), []);
  return <input value={text} onChange={(event) => setText(event.target.value)} />;
}

export const Screen = ({ provider: Provider, useQueryState }) => (
  <Provider>
    <Input useQueryState={useQueryState} />
    <div hidden>
      {' '}
      {Array.from({ length: 1000 }, (_, index) => (
        <Reader key={index} useQueryState={useQueryState} name={`k${index % 100}`} />
      ))}
    </div>
  </Provider>
);
