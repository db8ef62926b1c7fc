// A link below a boundary is as old as the rows around it, and would undo what was typed since.
// So it is brought up to date as the user aims at it, and the others go on waiting.
import { addTo, all, whileUsed } from '../../runtime/callbacks.js';
import { linkOf } from '../../runtime/current-event.js';

/** Has React render the link again if it is old, and says whether it was. */
type Updater = (link: HTMLAnchorElement) => boolean;

const updaters = new Set<Updater>();
const repeats = new WeakSet<Event>();

/** React renders between the listeners of a real click, but not between those of a script's. */
function clickLater(click: MouseEvent, link: HTMLAnchorElement): void {
  click.preventDefault();
  click.stopImmediatePropagation();
  const repeat = new MouseEvent('click', click);
  repeats.add(repeat);
  setTimeout(() => link.dispatchEvent(repeat));
}

function onAim(event: Event): void {
  const link = linkOf(event);
  // A link in SVG has no `search`.
  if (!(link instanceof HTMLAnchorElement) || repeats.has(event)) return;
  const wasOld = [...updaters].filter((update) => update(link)).length > 0;
  const isScriptsClick = event.type === 'click' && !event.isTrusted;
  if (wasOld && isScriptsClick && event.cancelable) clickLater(event as MouseEvent, link);
}

const listen = /* @__PURE__ */ whileUsed(() => {
  // `pointerdown` comes before a new tab, the context menu and a drag. The keyboard gives only a
  // `click`.
  const types = ['pointerdown', 'click'];
  // React Native has no links to click.
  types.forEach((type) => globalThis.addEventListener?.(type, onAim, true));
  return () => types.forEach((type) => globalThis.removeEventListener?.(type, onAim, true));
});

export const whenAimedAt = (update: Updater): (() => void) =>
  all(addTo(updaters, update), listen());
