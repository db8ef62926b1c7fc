// Bundled once for each React, each time with a copy of the package.
import { version } from 'react';
import { createRoot } from 'react-dom/client';
import { debounce, QueryDeferred, QueryProvider, useQueryState } from 'tracked-params';

const major = parseInt(version);

function Field() {
  const [q, setQ] = useQueryState('q', { defaultValue: '', limitUrlUpdates: debounce(50) });
  return <input aria-label={major} value={q} onChange={(event) => setQ(event.target.value)} />;
}

const Value = () => <output>{useQueryState('q')[0]}</output>;

createRoot(document.body.appendChild(document.createElement('div'))).render(
  <QueryProvider>
    <Field />
    <QueryDeferred>
      <Value />
    </QueryDeferred>
  </QueryProvider>,
);
