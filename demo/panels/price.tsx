import { useQueryStates } from 'tracked-params';
import { Panel } from '../panel.js';
import { MAX_PRICE } from '../products.js';
import { schema } from '../schema.js';
import { asOneStep } from '../steps.js';

/** Writes at every step of a drag. The store keeps that within the browser's limits. */
export function Price() {
  const [{ price }, set] = useQueryStates(schema);
  const { start, end } = price;

  // Each slider stops at the other. At the end of its track, it sets no limit.
  const withStart = (value: number) => ({ start: Math.min(value, end ?? value) || null, end });
  function withEnd(value: number) {
    const stop = Math.max(value, start ?? 0);
    return { start, end: stop < MAX_PRICE ? stop : null };
  }

  const slider = (label: string, value: number, text: string, move: typeof withEnd) => (
    <label className="slider">
      {label}
      <input
        type="range"
        max={MAX_PRICE}
        value={value}
        aria-valuetext={text}
        onChange={({ target }) => set({ price: move(target.valueAsNumber) }, asOneStep(target))}
      />
      <span aria-hidden>{text}</span>
    </label>
  );

  return (
    <Panel title="Price">
      {slider('From', start ?? 0, `€${start ?? 0}`, withStart)}
      {slider('To', end ?? MAX_PRICE, end === null ? 'any' : `€${end}`, withEnd)}
    </Panel>
  );
}
