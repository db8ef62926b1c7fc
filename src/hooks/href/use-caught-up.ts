import { useEffect, useState } from 'react';
import { sameQuery, type Query } from '../../query/query.js';
import { splitUrl } from '../../query/url.js';
import type { View } from '../../tracking/view.js';
import { whenAimedAt } from './aim.js';
import { linkFor, type LinkAnswer, type LinkBinding } from './link.js';

/** A hash router puts the query in the link's hash. */
const leadsTo = (link: HTMLAnchorElement, search: string): boolean =>
  [link.search, splitUrl(link.hash.slice(1))[1]].some((own) => sameQuery(own, search));

/** If the user has aimed at a link of this view while it was behind: the newest query at that time. */
export function useCaughtUp(
  latest: () => LinkBinding,
  view: View,
  isScheduled: boolean,
): Query | undefined {
  const [caughtUp, setCaughtUp] = useState<{ view: View; query: Query }>();
  const query = caughtUp?.view === view ? caughtUp.query : undefined;
  useEffect(() => {
    if (!isScheduled) return;
    return whenAimedAt((link) => {
      const binding = latest();
      const newest = binding.store.read();
      if (newest === (query ?? view.query)) return;
      const isOld = [...view.reads.values()].some((read) => {
        const { request } = read.answer as LinkAnswer;
        const shown = linkFor(binding, query ?? view.query, request);
        return leadsTo(link, splitUrl(shown)[1]) && shown !== linkFor(binding, newest, request);
      });
      if (isOld) setCaughtUp({ view, query: newest });
    });
  }, [latest, view, query, isScheduled]);
  return query;
}
