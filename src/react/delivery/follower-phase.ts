// A follower renders its component by a state update, which React may commit much later.
// These phases record whether one is on its way, and what each event does to that.
import type { Query } from '../../query/query.js';
import type { StateUpdate } from '../../tracking/subscription.js';

export type Phase =
  /** React has committed every update. */
  | { name: 'idle'; last?: undefined }
  /** An update is on its way. Each render gets its query from the feed, which knows what it may show. */
  | { name: 'pending'; last: StateUpdate }
  /**
   * A write's update is on its way. The feed has that write already, so a render that lacks the update
   * must not ask the feed.
   */
  | { name: 'holding'; last: StateUpdate; write: StateUpdate };

export type PhaseEvent =
  /** The feed has scheduled an update, for a render that it is preparing. */
  | { type: 'scheduled'; update: StateUpdate }
  /** The follower has scheduled an update itself, for a write. */
  | { type: 'wrote'; update: StateUpdate }
  /** React has committed a render that includes this update, and all before it. */
  | { type: 'committed'; update: StateUpdate };

export const IDLE: Phase = { name: 'idle' };

export function nextPhase(phase: Phase, { type, update }: PhaseEvent): Phase {
  switch (type) {
    case 'scheduled':
      return phase.name === 'holding'
        ? { ...phase, last: update }
        : { name: 'pending', last: update };
    case 'wrote':
      return { name: 'holding', last: update, write: update };
    case 'committed':
      if (phase.name === 'idle' || update.id >= phase.last.id) return IDLE;
      return lacksWrite(phase, update) ? phase : { name: 'pending', last: phase.last };
  }
}

/** Whether a render with this update comes before a write that the feed has. */
export const lacksWrite = (phase: Phase, update: StateUpdate): boolean =>
  phase.name === 'holding' && update.id < phase.write.id;

let lastId = 0;

export function updateFor(query: Query): StateUpdate {
  lastId++;
  return { id: lastId, query };
}
