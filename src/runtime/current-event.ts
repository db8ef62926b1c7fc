/** The DOM event that is being dispatched, if any. */
export const currentEvent = (): Event | undefined => (globalThis as { event?: Event }).event;

/** The link that an event is on, or inside of. It may be in an open shadow tree. */
export const linkOf = (event: Event): HTMLAnchorElement | undefined =>
  (event.composedPath() as HTMLAnchorElement[]).find(
    (node) => node.localName === 'a' && node.hasAttribute('href'),
  );
