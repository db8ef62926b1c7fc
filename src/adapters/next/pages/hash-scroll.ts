import { soon } from '../../../runtime/callbacks.js';
import { canRedefine } from '../../shared/patching/can-redefine.js';

/**
 * After each render, Next sets a timer that scrolls to the URL's `#target`. Called earlier in that
 * commit, this switches the element's `scrollIntoView` off for that timer alone.
 */
export function skipHashScroll(): void {
  const id = location.hash.slice(1);
  const target: Partial<Element> | null = id ? document.getElementById(id) : null;
  if (!target || !canRedefine(target, 'scrollIntoView')) return;
  setTimeout(() => {
    target.scrollIntoView = () => {};
  });
  soon(() => setTimeout(() => delete target.scrollIntoView));
}
