import { useRef } from 'react';
import { useCommitEffect } from '../../react/lifecycle/use-commit-effect.js';

interface Paging {
  page: number;
  size: number;
  rowCount: number | undefined;
  /** Stands for all that decides which rows are counted. */
  filters: string;
}

/** Calls `goTo` with the last page, when the current one is past it. */
export function useLastPage(
  { page, size, rowCount, filters }: Paging,
  goTo: (page: number) => void,
): void {
  const counted = useRef({ rowCount, filters });
  useCommitEffect(() => {
    // An app may keep the old rows while it fetches, so only a new count is for the new filters.
    if (counted.current.rowCount !== rowCount) counted.current = { rowCount, filters };
    // Many apps count no rows until the first have come.
    if (!rowCount || counted.current.filters !== filters) return;
    const last = Math.ceil(rowCount / size);
    if (last >= 1 && page > last) goTo(last);
  }, [page, size, rowCount, filters]);
}
