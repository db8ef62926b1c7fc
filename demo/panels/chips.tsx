import { useRef } from 'react';
import { useFilters, type ActiveFilter } from 'tracked-params';
import { Panel } from '../panel.js';
import { schema } from '../schema.js';

function describe({ key, label, value }: ActiveFilter<typeof schema>): string {
  if (key === 'price') {
    const from = `€${value.start ?? 0}`;
    return value.end === null ? `${label}: from ${from}` : `${label}: ${from} to €${value.end}`;
  }
  if (key === 'kind') return `${label}: ${[...new Set(value)].join(', ')}`;
  return key === 'q' ? `${label}: ${value}` : label;
}

export function Chips() {
  const { active, isActive, reset } = useFilters(schema);
  const row = useRef<HTMLDivElement>(null);
  function remove(keys?: Parameters<typeof reset>[0]) {
    reset(keys, { history: 'push' });
    // The button that has the focus is about to go.
    row.current!.focus();
  }
  return (
    <Panel title="Filters">
      <div className="row" tabIndex={-1} ref={row}>
        {active.map((filter) => (
          <button
            key={filter.key}
            className="chip"
            aria-label={`Remove ${describe(filter)}`}
            onClick={() => remove([filter.key])}
          >
            {describe(filter)} ×
          </button>
        ))}
        {isActive ? (
          <button onClick={() => remove()}>Clear all</button>
        ) : (
          <span className="quiet">None: showing every tea.</span>
        )}
      </div>
    </Panel>
  );
}
