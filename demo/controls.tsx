import type { MouseEvent } from 'react';
import { useHref } from 'tracked-params';
import { orders, type teawareSchema } from './schema.js';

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

/** What a router's link would do: a plain click stays on the page. */
function follow(event: MouseEvent<HTMLAnchorElement>) {
  if (event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  const { href, ariaCurrent } = event.currentTarget;
  const isHere = ariaCurrent === 'page' || href === location.href;
  history[isHere ? 'replaceState' : 'pushState'](null, '', href);
}

/** Real links, which can be copied or opened in a new tab with the filters. */
export function PageLinks(props: { page: number; pages: number; schema: typeof teawareSchema }) {
  const href = useHref(props.schema);
  return (
    <div className="row">
      {Array.from({ length: props.pages }, (_, index) => index + 1).map((page) => (
        <a
          key={page}
          // A link with no keys is a bare `?`, which a router would drop.
          href={href({ page }).replace(/^\?$/, location.pathname)}
          aria-label={`Page ${page}`}
          aria-current={page === props.page && 'page'}
          onClick={follow}
        >
          {page}
        </a>
      ))}
    </div>
  );
}
