// The benchmark's routed pages. A contender is a `Provider`, and a `useValue(key)` that works like
// `useState`. A router is a `Link`, and a `useValue` made of its own hook and setter.
import { Fragment, memo, useEffect, useLayoutEffect, useState } from 'react';

const bench = { renders: 0 };

// Only committed renders count. Next starts to render before its server has answered, and React
// starts again if it gets as far as the missing page, which depends on the network's speed.
const useRenderCount = () => useLayoutEffect(() => void bench.renders++);

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

const SEARCH = `?${times(10, (index) => `k${index}=v`).join('&')}`;

export const ownContender = (router) => ({ Provider: Fragment, useValue: router.useValue });

// These are memoised, so that each render is their hook's doing.
const Reader = memo(({ useValue, name }) => {
  useRenderCount();
  return <output>{useValue(name)[0]}</output>;
});

const Field = memo(({ useValue }) => {
  useRenderCount();
  const [text, setText] = useValue('k0');
  // Not controlled, as a router's own setter answers too late for that.
  return <input defaultValue={text} onChange={(event) => setText(event.target.value)} />;
});

function RouterValue({ useValue }) {
  const [text] = useValue('k0');
  return <p id="router">{text}</p>;
}

/** An ordinary page: 20 hooks on 10 keys, and 300 of the router's links. */
const SearchPage = ({ contender: { useValue }, router, base }) => (
  <>
    <Field useValue={useValue} />
    <div hidden>
      {times(19, (index) => (
        <Reader key={index} useValue={useValue} name={`k${(index + 1) % 10}`} />
      ))}
      {times(300, (index) => (
        <router.Link key={index} to={`${base}/item-${index}`}>
          Item {index}
        </router.Link>
      ))}
      <RouterValue useValue={router.useValue} />
    </div>
  </>
);

/** One of two pages that link to each other, with the same query. */
const SmallPage = ({ router, base, page }) => (
  <div hidden>
    <h1>{page}</h1>
    <router.Link to={`${base}/${page === 'a' ? 'b' : 'a'}${SEARCH}`}>Next</router.Link>
  </div>
);

export const Page = (props) =>
  props.page === 'search' ? <SearchPage {...props} /> : <SmallPage {...props} />;

const Readers = memo(({ useValue }) => {
  const [count, setCount] = useState(0);
  useEffect(() => void (window.bench = Object.assign(bench, { fillLayout: setCount })), []);
  return (
    <div hidden>
      {times(count, (index) => (
        <Reader key={index} useValue={useValue} name={`k${index % 10}`} />
      ))}
    </div>
  );
});

/** It holds as many hooks as `fillLayout` asks for. */
export const Layout = ({ contender: { Provider, useValue }, children }) => (
  <Provider>
    <Readers useValue={useValue} />
    {children}
  </Provider>
);
