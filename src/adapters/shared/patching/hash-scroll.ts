import { decodePart } from '../../../query/encoding.js';
import { historyWatcher } from '../../../sources/browser/history-watcher.js';
import { canRedefine } from './can-redefine.js';

// Routers scroll a little after their navigation has resolved, once they have rendered.
const RENDER_MS = 500;

let unmute: (() => void) | undefined;

/**
 * Some routers scroll to the URL's `#target` after every navigation, even one that asks for no
 * scrolling. This switches that element's `scrollIntoView` off for one of ours.
 */
export async function withoutHashScroll(navigate: () => Promise<unknown>): Promise<unknown> {
  unmute?.();
  const id = decodePart(location.hash.slice(location.hash.lastIndexOf('#') + 1));
  const target: Partial<Element> | null = id ? document.getElementById(id) : null;
  if (!target || !canRedefine(target, 'scrollIntoView')) return navigate();

  target.scrollIntoView = () => {};
  // The user's own move, by a link or Back, scrolls as usual.
  const stop = historyWatcher().subscribe((event) => {
    if (event !== 'replaceState') unmute?.();
  });
  const own = (): void => {
    delete target.scrollIntoView;
    stop();
    unmute = undefined;
  };
  unmute = own;
  try {
    return await navigate();
  } finally {
    setTimeout(() => {
      if (unmute === own) own();
    }, RENDER_MS);
  }
}
