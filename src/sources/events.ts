import { addTo, isolate } from '../runtime/callbacks.js';
import type { QuerySource, SourceEvent } from '../store/source.js';

/** The `subscribe` of a source, and the way to call its listeners. */
export interface SourceEvents extends Pick<QuerySource, 'subscribe'> {
  emit(...events: SourceEvent[]): void;
}

export function createEvents(): SourceEvents {
  const listeners = new Set<(event: SourceEvent) => void>();
  return {
    subscribe: (listener) => addTo(listeners, listener),
    emit(...events) {
      for (const event of events) listeners.forEach((listener) => isolate(() => listener(event)));
    },
  };
}
