import { decodePart } from '../../query/encoding.js';

/**
 * Some routers scroll to the URL's `#target` after every navigation, even one that asks for no
 * scrolling. This switches that element's `scrollIntoView` off, and returns the way back.
 */
export function muteHashScroll(): (() => void) | undefined {
  const id = decodePart(location.hash.slice(location.hash.lastIndexOf('#') + 1));
  const target: Partial<Element> | null = document.getElementById(id);
  if (!target) return;
  target.scrollIntoView = () => {};
  return () => delete target.scrollIntoView;
}
