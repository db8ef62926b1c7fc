import { useRef } from 'react';
import { useCommitEffect } from '../../react/lifecycle/use-commit-effect.js';

export interface Rows {
  /** Changes when the app has fetched: its count of rows, or its data. */
  fetched: unknown;
  /** Stands for the keys that the app may fetch by. */
  filters: string;
  lastPage(): number | undefined;
}

/** Calls `goTo` with the last page, when the current one is past it. */
export function useLastPage(page: number, getRows: () => Rows, goTo: (page: number) => void): void {
  const counted = useRef<Rows>(undefined);
  useCommitEffect(() => {
    const rows = getRows();
    // An app may keep the old rows while it fetches, so only new ones are for the new filters.
    if (!counted.current || counted.current.fetched !== rows.fetched) counted.current = rows;
    // Counting filters the rows, which a boundary may have put off. A new filter is on page 1.
    if (page === 1 || counted.current.filters !== rows.filters) return;
    const last = rows.lastPage();
    if (last && last > 0 && page > last) goTo(last);
  });
}
