// The browser hides `window.event` from a React root in a shadow tree, so there we listen ourselves.
import { shared } from './shared.js';

const EDITS = ['keydown', 'beforeinput', 'input', 'paste', 'focusout'];

/** Starts to note the edits in each open shadow tree that the user enters. */
export const watchShadowTrees = /* @__PURE__ */ shared('shadow events', () => {
  const seen: { event?: Event } = {};
  function note(event: Event): void {
    seen.event = event;
  }
  // On the tree itself, as a move of the focus within it never reaches the window.
  function listenInTree(event: Event): void {
    const root = event.composedPath().find((node) => node instanceof ShadowRoot);
    for (const type of EDITS) root?.addEventListener(type, note, true);
  }
  for (const type of EDITS) globalThis.document?.addEventListener(type, listenInTree, true);
  return seen;
});

/** The edit that is being dispatched in a shadow tree, if any. */
export function eventInShadowTree(): Event | undefined {
  const { event } = watchShadowTrees();
  return event?.eventPhase ? event : undefined;
}
