// The catalogue as many apps build it: one component calls the hooks, and passes a TanStack Table down.
import { Fragment, type ComponentType } from 'react';
import * as lib from 'react-table-8';
import { tableSchema, useTableParams } from 'tracked-params/tanstack-table';
import type { Contender } from './contender.js';
import { columns, facets, PAGE_SIZE, products, toggled, type Product } from './products.js';

interface Props {
  table: lib.Table<Product>;
}

const schema = tableSchema({ pageSize: PAGE_SIZE, columns: { kind: 'list' } });
const options = {
  data: products,
  columns: columns.map((accessorKey) => ({ accessorKey, filterFn: 'arrIncludesSome' as const })),
  getCoreRowModel: lib.getCoreRowModel<Product>(),
  getFilteredRowModel: lib.getFilteredRowModel<Product>(),
  getPaginationRowModel: lib.getPaginationRowModel<Product>(),
};

const textOf = ({ table }: Props) => table.getState().globalFilter as string;
const kindsOf = ({ table }: Props) => (table.getColumn('kind')!.getFilterValue() ?? []) as string[];

function Controls({ table }: Props) {
  const kinds = kindsOf({ table });
  function toggle(name: string): void {
    const next = toggled(kinds, name);
    table.getColumn('kind')!.setFilterValue(next.length ? next : undefined);
  }
  return (
    <div>
      <input
        type="search"
        value={textOf({ table })}
        onChange={(event) => table.setGlobalFilter(event.target.value)}
      />
      <fieldset data-part="kind">
        {facets.kind.map((name) => (
          <label key={name}>
            <input type="checkbox" checked={kinds.includes(name)} onChange={() => toggle(name)} />
            {name}
          </label>
        ))}
      </fieldset>
      <p>
        Page {table.getState().pagination.pageIndex + 1}{' '}
        <button onClick={() => table.nextPage()}>Next</button>
      </p>
    </div>
  );
}

const Row = ({ row }: { row: lib.Row<Product> }) => (
  <tr>
    {row.getAllCells().map((cell) => (
      <td key={cell.id}>{lib.flexRender(cell.column.columnDef.cell, cell.getContext())}</td>
    ))}
  </tr>
);

const Rows = ({ table }: Props) => (
  <div>
    <div className="chips">
      {[textOf({ table }), ...kindsOf({ table })].filter(Boolean).map((text) => (
        <button key={text} value={text} children={text} />
      ))}
    </div>
    <table>
      <tbody>
        {table.getRowModel().rows.map((row) => (
          <Row key={row.id} row={row} />
        ))}
      </tbody>
    </table>
  </div>
);

export const createTablePage = ({ Deferred = Fragment }: Contender): ComponentType =>
  function Owner() {
    const table = lib.useReactTable({ ...useTableParams({ schema }), ...options });
    return (
      <main>
        <Controls table={table} />
        <Deferred>
          <Rows table={table} />
        </Deferred>
      </main>
    );
  };
