import type { QuerySource, SourceEvent } from '../store/source.js';

/** The `subscribe` of a source, and the way to call its listeners. */
export interface SourceEvents extends Pick<QuerySource, 'subscribe'> {
  emit(...events: SourceEvent[]): void;
}

/** Runs the app's own listener. Its error is logged, and is not taken for a refusal of the write. */
export function isolate(listener: () => void): void {
  try {
    listener();
  } catch (error) {
    console.error(error);
  }
}

export function createEvents(): SourceEvents {
  const listeners = new Set<(event: SourceEvent) => void>();
  return {
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    emit(...events) {
      for (const event of events) listeners.forEach((listener) => isolate(() => listener(event)));
    },
  };
}
