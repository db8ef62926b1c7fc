// `window.event` does not always tell of an edit: the browser hides it from a React root in a shadow
// tree, and an app may have a global of that name. So we listen too.
import { currentEvent } from './current-event.js';
import { shared } from './shared.js';

const EDITS = ['keydown', 'beforeinput', 'input', 'paste', 'focusout'];

/** Starts to note the edits in the document, and in each open shadow tree that the user enters. */
export const watchEdits = /* @__PURE__ */ shared('edits', () => {
  const seen: { event?: Event } = {};
  function listenOn(root: Node | undefined): void {
    for (const type of EDITS) root?.addEventListener?.(type, note, true);
  }
  function note(event: Event): void {
    seen.event = event;
    // A move of the focus within a shadow tree never reaches the document.
    listenOn((event.composedPath()[0] as Node).getRootNode());
  }
  listenOn(globalThis.document);
  return seen;
});

/** The event that is being dispatched, if it is known. An edit always is. */
export const runningEventOrEdit = (): Event | undefined =>
  [currentEvent(), watchEdits().event].find((event) => event?.eventPhase);
