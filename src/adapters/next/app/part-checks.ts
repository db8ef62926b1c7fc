// Checks, in development, for the undocumented parts of the App Router that the adapter uses.
// docs/architecture.md lists them, and what each is for.
import { all, soon } from '../../../runtime/callbacks.js';
import { historyWatcher } from '../../../sources/browser/history-watcher.js';
import { intercept } from '../../shared/patching/intercept.js';
import { noteMissing } from '../../shared/set-up-problems.js';
import type { ActionQueue, RouterAction } from './queue.js';
import { currentTree } from './tree.js';

const OWN_ACTIONS = ['restore', 'navigate', 'refresh'];

function checkAction({ type }: RouterAction): void {
  if (!OWN_ACTIONS.includes(type)) {
    noteMissing("the types of Next's actions", 'a pending write may miss a navigation');
  }
}

/** @param isOwnCall Whether we are telling Next of a write. */
export function checkParts(queue: ActionQueue, isOwnCall: () => boolean): () => void {
  if (queue.state && !queue.state.canonicalUrl) {
    noteMissing("Next's canonicalUrl", 'it may undo a write');
  }
  if (queue.state && !queue.state.pushRef) {
    noteMissing("Next's pushRef", 'a write during an action may add a history entry');
  }
  let hasHeard = false;
  return all(
    intercept(queue, 'dispatch', (call, [action]) => {
      if (isOwnCall()) {
        hasHeard = true;
        checkAction(action as RouterAction);
      }
      return call();
    }),
    historyWatcher().subscribe(() => {
      if (!isOwnCall()) return;
      soon(() => {
        if (!hasHeard) noteMissing("Next's mark __NA", 'it does not hear of shallow writes');
        else if (history.state && !currentTree()) {
          noteMissing("Next's tree of routes", 'a load may open an intercepting route');
        }
      });
    }),
  );
}
