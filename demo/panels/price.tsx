import { useQueryStates } from 'tracked-params';
import { Panel } from '../panel.js';
import { MAX_PRICE } from '../products.js';
import { schema } from '../schema.js';

/** Writes at every step of a drag. The store keeps that within the browser's limits. */
export function Price() {
  const [{ price }, set] = useQueryStates(schema);
  const [from, to] = [price.start ?? 0, price.end ?? MAX_PRICE];
  const move = (start: number, end: number) =>
    set({ price: { start: start || null, end: end < MAX_PRICE ? end : null } });

  const slider = (label: string, value: number, onMove: (value: number) => void) => (
    <label className="slider">
      {label}
      <input
        type="range"
        max={MAX_PRICE}
        value={value}
        onChange={(event) => onMove(event.target.valueAsNumber)}
      />
      <span aria-hidden>€{value}</span>
    </label>
  );

  return (
    <Panel title="Price">
      {slider('From', from, (value) => move(value, Math.max(value, to)))}
      {slider('To', to, (value) => move(Math.min(value, from), value))}
    </Panel>
  );
}
