// A follower renders its component by a state update, which React may commit much later.
// These phases record whether one is on its way, and what each event does to that.
import type { Query } from '../../query/query.js';
import type { Wake } from '../../tracking/subscription.js';

export type Phase =
  /** React has committed every wake. */
  | { name: 'level'; last?: undefined }
  /** A wake is on its way. Each render gets its query from the feed, which knows what it may show. */
  | { name: 'woken'; last: Wake }
  /**
   * A write's wake is on its way. The feed has that write already, so a render that lacks the wake
   * must not ask the feed.
   */
  | { name: 'holding'; last: Wake; write: Wake };

export type PhaseEvent =
  /** The feed has woken the reader, for a render that it is preparing. */
  | { type: 'woken'; wake: Wake }
  /** The follower has woken the reader itself, for a write. */
  | { type: 'wrote'; wake: Wake }
  /** React has committed a render that includes this wake, and all before it. */
  | { type: 'committed'; wake: Wake };

export const LEVEL: Phase = { name: 'level' };

export function nextPhase(phase: Phase, { type, wake }: PhaseEvent): Phase {
  switch (type) {
    case 'woken':
      return phase.name === 'holding' ? { ...phase, last: wake } : { name: 'woken', last: wake };
    case 'wrote':
      return { name: 'holding', last: wake, write: wake };
    case 'committed':
      if (phase.name === 'level' || wake.id >= phase.last.id) return LEVEL;
      return lacksWrite(phase, wake) ? phase : { name: 'woken', last: phase.last };
  }
}

/** Whether a render with this wake comes before a write that the feed has. */
export const lacksWrite = (phase: Phase, wake: Wake): boolean =>
  phase.name === 'holding' && wake.id < phase.write.id;

let lastId = 0;

export function wakeFor(query: Query): Wake {
  lastId++;
  return { id: lastId, query };
}
