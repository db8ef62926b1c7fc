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
    'useSearchParams has a write from before its page was on screen',
    'a data router that is not notified',
    'afresh, switches false,false; layout useSearchParams(q) useQueryState(q); page memo0[useQueryState(q) Absent0[useQueryState(q)]]; link to b q +-1, back q +2, write q +-1; waits 0, costs 0.5',
  ],
];
