// The one page that every contender shows. Each part is memoised, and reads for itself.
import {
  Fragment,
  memo,
  useDeferredValue,
  useLayoutEffect,
  useMemo,
  type ComponentType,
  type ReactNode,
} from 'react';
import type { Contender, SetValues } from './contender.js';
import { columns, facets, PAGE_SIZE, productOf, resultsOf, rowIdsOf, toggled } from './products.js';
import type { Facet, Values } from './products.js';

const FILTERS = ['q', 'kind', 'origin'] as const;
const LISTING = [...FILTERS, 'sort', 'page'] as const;
const FACETS = Object.keys(facets) as Facet[];
const SECTIONS = ['Teas', 'Teaware', 'Gifts', 'Offers', 'Stories', 'Shops', 'Help', 'Account'];

interface RowProps {
  id: number;
  isOpen: boolean;
  isTicked: boolean;
}

/**
 * @param onRender Hears of each render, with the `data-part` of what that component shows.
 * @param defersByHand Gives the table and the chips their values through `useDeferredValue`.
 */
export function createPage(
  contender: Contender,
  onRender: (part: string) => void,
  defersByHand = false,
): ComponentType {
  const { Link, useSelect, useSet, rowsAsk, Deferred = Fragment } = contender;
  // What handlers need, so that no part subscribes only in order to write.
  const latest = { set: (() => {}) as SetValues, ticked: [] as number[] };

  function part(name: string) {
    onRender(name);
    return { 'data-part': name };
  }

  /** A part that the page would like to defer. */
  function heavy<Result>(
    keys: readonly (keyof Values)[],
    select: (values: Values) => Result,
    show: (result: Result) => ReactNode,
  ): ComponentType {
    if (!defersByHand) return memo(() => show(useSelect(keys, select)));
    return memo(() => {
      // As text, since some hooks give a new object with each render.
      const now = useSelect(keys, (values) => JSON.stringify(values, [...keys]));
      const late = useDeferredValue(now);
      return useMemo(() => show(select(JSON.parse(late) as Values)), [late]);
    });
  }

  function Writer(): null {
    const set = useSet();
    useLayoutEffect(() => void (latest.set = set));
    return null;
  }

  // Not controlled, as a router's own setter answers too late for that.
  const Search = memo(() => (
    <input
      {...part('search')}
      type="search"
      defaultValue={useSelect(['q'], (values) => values.q)}
      onChange={(event) => latest.set({ q: event.target.value, page: 1 })}
    />
  ));

  const Options = memo(({ facet }: { facet: Facet }) => {
    const { chosen, counts } = useSelect(FILTERS, (values) => ({
      chosen: values[facet],
      counts: resultsOf(values).counts[facet],
    }));
    return (
      <fieldset {...part(facet)}>
        {facets[facet].map((name, index) => (
          <label key={name} className={chosen.includes(name) ? 'open' : ''}>
            <input
              type="checkbox"
              checked={chosen.includes(name)}
              onChange={() => latest.set({ [facet]: toggled(chosen, name), page: 1 }, 'push')}
            />
            {name} ({counts[index]})
          </label>
        ))}
      </fieldset>
    );
  });

  const Chips = heavy(
    FILTERS,
    ({ q, kind, origin }) => [q, ...kind, ...origin],
    (texts) => (
      <div {...part('chips')} className="chips">
        {texts.filter(Boolean).map((text) => (
          <button key={text} value={text} children={text} />
        ))}
      </div>
    ),
  );

  const Ticked = memo(() => {
    const ticked = useSelect(['ticked'], (values) => values.ticked);
    useLayoutEffect(() => void (latest.ticked = ticked));
    return <p {...part('ticked')}>{ticked.length} ticked</p>;
  });

  const Head = memo(() => {
    const sort = useSelect(['sort'], (values) => values.sort);
    return (
      <tr {...part('head')}>
        <td />
        {columns.map((column) => (
          <th key={column} aria-sort={column === sort ? 'ascending' : undefined}>
            <button onClick={() => latest.set({ sort: column, page: 1 }, 'push')}>{column}</button>
          </th>
        ))}
      </tr>
    );
  });

  function showRow({ id, isOpen, isTicked }: RowProps): ReactNode {
    const { name, kind, origin, price } = productOf(id)!;
    const tick = () => latest.set({ ticked: toggled(latest.ticked, id) });
    return (
      <tr {...part(`row ${id}`)} className={isOpen ? 'open' : ''} aria-selected={isTicked}>
        <td>
          <input type="checkbox" checked={isTicked} onChange={tick} />
        </td>
        <td onClick={() => latest.set({ row: id }, 'push')}>{name}</td>
        <td>{kind}</td>
        <td>{origin}</td>
        <td>{price} €</td>
      </tr>
    );
  }

  const AskingRow = memo(({ id }: { id: number }) => {
    const state = useSelect(['row', 'ticked'], (values) => ({
      isOpen: values.row === id,
      isTicked: values.ticked.includes(id),
    }));
    return showRow({ id, ...state });
  });

  const AskingRows = memo(() => (
    <tbody {...part('rows')}>
      {useSelect(LISTING, rowIdsOf).map((id) => (
        <AskingRow key={id} id={id} />
      ))}
    </tbody>
  ));

  const ToldRow = memo(showRow);

  const TellingRows = heavy(
    [...LISTING, 'row', 'ticked'],
    (values) => ({ ids: rowIdsOf(values), row: values.row, ticked: values.ticked }),
    ({ ids, row, ticked }) => (
      <tbody {...part('rows')}>
        {ids.map((id) => (
          <ToldRow key={id} id={id} isOpen={id === row} isTicked={ticked.includes(id)} />
        ))}
      </tbody>
    ),
  );

  const Pager = memo(() => {
    const { page, last } = useSelect([...FILTERS, 'page'], (values) => ({
      page: values.page,
      last: Math.ceil(resultsOf(values).found.length / PAGE_SIZE),
    }));
    return (
      <p {...part('pager')}>
        Page {page} of {last}{' '}
        <button disabled={page >= last} onClick={() => latest.set({ page: page + 1 }, 'push')}>
          Next
        </button>
      </p>
    );
  });

  const Detail = memo(() => {
    const product = productOf(useSelect(['row'], (values) => values.row));
    return (
      <aside {...part('detail')}>
        <h2>{product?.name ?? 'No tea is open'}</h2>
        {product && `A ${product.kind} tea from ${product.origin}, at ${product.price} €.`}
      </aside>
    );
  });

  return memo(() => (
    <>
      <Writer />
      <nav>
        {SECTIONS.map((name) => (
          <Link key={name} to={`/${name}`}>
            {name}
          </Link>
        ))}
      </nav>
      <main>
        <div>
          <Search />
          {FACETS.map((facet) => (
            <Options key={facet} facet={facet} />
          ))}
          <Ticked />
          <Pager />
        </div>
        <div className="list">
          <Deferred>
            <Chips />
            <table>
              <thead>
                <Head />
              </thead>
              {rowsAsk ? <AskingRows /> : <TellingRows />}
            </table>
          </Deferred>
        </div>
        <Detail />
      </main>
    </>
  ));
}
