import { cached } from '../../runtime/cached.js';
import { atOnce } from '../../runtime/callbacks.js';
import type { Store } from '../../store/store.js';
import { Follower, type Feed, type Schedule } from './follower.js';
import type { Scheduling } from '../provider/scope.js';

const newestOf = /* @__PURE__ */ cached((store: Store): Feed => ({
  store,
  committed: store.read,
  join: store.connect,
}));

/** Each hook gets each change to what it has read as React state, which this function sets. */
export const scheduledBy = (schedule: Schedule): Scheduling => ({
  schedule,
  feedOf: newestOf,
  follow: (feed, options) => new Follower(feed, { ...options, schedule }),
});

/** A change renders together with the state that its writer sets, in a transition or not. */
export const WITH_THE_WRITER = /* @__PURE__ */ scheduledBy(atOnce);
