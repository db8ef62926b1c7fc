import { orders } from './schema.js';

type Order = keyof typeof orders;

export function SortSelect(props: { label: string; value: Order; onChange(order: Order): void }) {
  return (
    <select
      aria-label={props.label}
      value={props.value}
      onChange={(event) => props.onChange(event.target.value as Order)}
    >
      {Object.entries(orders).map(([value, name]) => (
        <option key={value} value={value}>
          {name}
        </option>
      ))}
    </select>
  );
}

export function PageButtons(props: { page: number; pages: number; onChange(page: number): void }) {
  return (
    <div className="row">
      {Array.from({ length: props.pages }, (_, index) => index + 1).map((page) => (
        <button
          key={page}
          aria-label={`Page ${page}`}
          aria-current={page === props.page && 'page'}
          onClick={() => props.onChange(page)}
        >
          {page}
        </button>
      ))}
    </div>
  );
}
