import { useDebugValue, useEffect, useRef } from 'react';
import { diagnose } from '../diagnostics/stream.js';
import { tellBatchesApartBy } from '../store/running-event.js';
import type { Tracker } from '../tracking/tracker.js';
import { holds, type View } from '../tracking/view.js';
import { currentActScope } from './act-scope.js';

/** What each hook does besides in development. */
export function useDiagnostics(tracker: Tracker, view: View): void {
  useDebugValue(tracker.store, ({ read }) => read().search);
  tellBatchesApartBy(currentActScope);
  const last = useRef(view);
  useEffect(() => {
    const stale = last.current === view ? [] : [...last.current.reads.values()];
    const changed = stale.filter((read) => !holds(read, view.query, view.lens));
    last.current = view;
    diagnose('render', { reader: tracker, changed: changed.map(({ name }) => name ?? '') });
  });
}
