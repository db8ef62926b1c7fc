// A table that pages in the browser knows its own last page. Our hook runs before the table exists,
// and gets hold of it when the table makes its model of the page's rows.
import type { TableOptions } from './fit-state.js';

interface Table {
  getPageCount(): number;
}

type MakeModel = (table: Table) => unknown;

interface PagingOptions extends TableOptions {
  manualPagination?: boolean;
  /** Version 8. */
  getPaginationRowModel?: MakeModel;
  /** Version 9. */
  features?: { paginatedRowModel?: MakeModel };
}

export class BrowserPaging {
  private table?: Table;
  // StrictMode makes two tables.
  private readonly watched = new WeakSet<object>();
  /** The table's latest options. */
  options?: PagingOptions;

  /** Takes the table's own options and the app's, as it merges them. Returns those to add. */
  watch(own: PagingOptions, options: PagingOptions): Partial<PagingOptions> {
    this.options = options;
    const noting =
      (make: MakeModel): MakeModel =>
      (table) => {
        this.table = table;
        return make(table);
      };
    // Version 9 takes no other features from us, but has a copy of the app's that we can change.
    const make = own.features?.paginatedRowModel;
    if (make && own.features !== options.features && !this.watched.has(own.features!)) {
      this.watched.add(own.features!);
      own.features!.paginatedRowModel = noting(make);
    }
    const { getPaginationRowModel } = options;
    return getPaginationRowModel ? { getPaginationRowModel: noting(getPaginationRowModel) } : {};
  }

  /** The number of the last page, unless a server does the paging or the data has yet to come. */
  lastPage(): number | undefined {
    if (this.options?.manualPagination || !this.options?.data?.length) return;
    const count = this.table?.getPageCount() ?? -1;
    return count < 0 ? undefined : Math.max(count, 1);
  }
}
