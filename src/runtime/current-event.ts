/** The DOM event that is being dispatched, if any. */
export const currentEvent = (): Event | undefined => (globalThis as { event?: Event }).event;
