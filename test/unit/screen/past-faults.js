// Runs that have failed, each with what must hold, its host, and the text that the failure printed.
export const PAST_FAULTS = [
  [
    'a hook that mounts just before a deferred change is part of it',
    'no router',
    'afresh, switches false,true; layout useQueryState(q); page deferred0[useHref(sortBy) Absent1[useHref(sortBy)]]; switch 1 +0, link to a q +-1; waits 1, costs 0',
  ],
  [
    'a hook that mounts between two deferred changes is part of the first',
    'a data router',
    'afresh, switches false,false; layout deferred1[readLate(q) Absent0[useQueryParams(q)]]; page memo0[deferred0[Suspending0[Suspending0[useQueryState(q)]]] Suspending0[useQueryState(q)]] Suspending0[useQueryState(q)]; write sortBy +0, write q +2, write q +0, switch 0 +0, push q +10, switch 0 +0, back q +2; waits 4, costs 0.5,0',
  ],
  [
    'a hook that Suspense shows again is part of a change from while it was hidden',
    'no router',
    'afresh, switches true,false; layout useQueryState(q); page deferred0[useDerived(q) Suspending0[trackAll(q)]]; write sortBy +2, write q +-1, switch 0 +-1; waits 15, costs 0',
  ],
  [
    'useUrlState is part of a deferred change from just before its page was on screen',
    'a data router',
    'afresh, switches true,false; layout memo0[useQueryState(q) Absent0[useQueryState(q)]]; page deferred0[useUrlState(q) Absent0[useQueryState(q)]]; link to b q +-1, switch 0 +render, outside q +-1; waits 0, costs 0',
  ],
  [
    'useSearchParams follows Back to the entry on screen, when the link before it commits first',
    'a data router',
    'afresh, switches false,true; layout memo0[useSearchParams(q) Absent0[useSearchParams(q)]]; page memo0[useSearchParams(q) Absent1[useSearchParams(q)]]; link to a q +10, write q +-1, back q +-1, write q +-1, switch 1 +-1; waits 0, costs 0.5,0',
  ],
  [
    'a useSearchParams that Suspense shows again just after a link is part of it',
    'a data router',
    'afresh, switches false,false; layout memo0[useSearchParams(q) Suspending0[useSearchParams(q)]]; page memo0[useSearchParams(q) Suspending0[useSearchParams(q)]]; switch 0 +-1, write sortBy +-1, switch 1 +render, switch 0 +-1, link to a q +-1; waits 15, costs 0',
  ],
  [
    'useSearchParams has a write from before its page was on screen',
    'a data router that is not notified',
    'afresh, switches false,false; layout useSearchParams(q) useQueryState(q); page memo0[useQueryState(q) Absent0[useQueryState(q)]]; link to b q +-1, back q +2, write q +-1; waits 0, costs 0.5',
  ],
];
