import { useDebugValue, useEffect } from 'react';
import { diagnose } from '../../diagnostics/stream.js';
import { changedKeys, type Query } from '../../query/query.js';
import { foldKey } from '../../schema/keys/spelling.js';
import { treatActsAsEvents } from '../../store/running-event.js';
import type { Subscription } from '../../tracking/subscription.js';
import type { View } from '../../tracking/view.js';
import { soonInAct } from '../internals/act.js';
import { currentActScope } from '../internals/in-development.js';
import { mountedReaders, readerOf } from './readers.js';
import { isRoutersCommit } from './router-commits.js';
import { useEarlyEffect } from '../lifecycle/use-latest.js';

let allRenders = 0;

/** The keys that made a hook leave one snapshot for another. */
function causesOf({ watched }: Subscription, before: Query, after: Query): string[] {
  const keys = [...new Set(changedKeys(before, after))];
  const own = keys.filter((key) => watched.has(key) || watched.has(foldKey(key)));
  // It follows the whole query, or has just stopped following the key.
  return own.length ? own : keys;
}

/** What each hook does besides in development. */
export function useDiagnostics(subscription: Subscription, view: View): void {
  useDebugValue(subscription.store, ({ read }) => read().search);
  treatActsAsEvents({ current: currentActScope, soon: soonInAct });
  const reader = readerOf(subscription);
  useEarlyEffect(() => {
    reader.isByRouter = isRoutersCommit();
  });
  // StrictMode and `<Activity>` run one render's effects again.
  let isCounted = false;
  useEffect(() => {
    mountedReaders().add(reader);
    if (!isCounted) {
      const last = reader.committed?.view ?? view;
      reader.changed = last === view ? [] : causesOf(subscription, last.query, view.query);
      reader.committed = { subscription, view };
      reader.renders++;
      allRenders++;
      reader.order = allRenders;
      diagnose('render', { reader: subscription, changed: reader.changed });
    }
    // eslint-disable-next-line react-hooks/exhaustive-deps -- it is meant to last for one render
    isCounted = true;
  });
  useEffect(
    () => () => {
      mountedReaders().delete(reader);
      diagnose('unmount', { reader: reader.committed!.subscription });
    },
    [reader],
  );
}
