import { createRoot } from 'react-dom/client';
import { QueryDeferred } from 'tracked-params';
import { QueryDevtools } from 'tracked-params/devtools';
import { dropStrayClicks } from './double-clicks.js';
import { Address } from './panels/address.js';
import { Chips } from './panels/chips.js';
import { Count } from './panels/count.js';
import { Details } from './panels/details.js';
import { Kinds, Stock } from './panels/filters.js';
import { Pager } from './panels/pager.js';
import { Price } from './panels/price.js';
import { Results } from './panels/results.js';
import { Search, Sort } from './panels/search.js';
import { Tasting } from './panels/tasting.js';
import { Teaware } from './panels/teaware.js';

dropStrayClicks();

// No provider, no props and no `memo`: each panel reads the URL for itself. The list renders
// in a transition, so typing never waits for it.
createRoot(document.getElementById('root')!).render(
  <>
    <header>
      <h1>Leaf &amp; Kettle</h1>
      <p>
        A <b>tracked-params</b> demo. All state is in the URL, and a panel flashes when it renders.
      </p>
    </header>
    <main>
      <Address />
      <div className="side">
        <Search />
        <Kinds />
        <Price />
        <Stock />
        <Sort />
      </div>
      <div className="shelf">
        <Chips />
        <QueryDeferred
          wrap={(children, isBehind) => (
            <div className="deferred" aria-busy={isBehind}>
              {children}
            </div>
          )}
        >
          <Count />
          <Results />
          <Pager />
        </QueryDeferred>
      </div>
      <div className="extras">
        <Teaware />
        <Tasting />
      </div>
      <Details />
    </main>
    <QueryDevtools />
  </>,
);
