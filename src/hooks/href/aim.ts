// A link below a boundary is as old as the rows around it, and would undo what was typed since.
// So it is brought up to date as the user aims at it, and the others go on waiting.
import { addTo, all, whileUsed } from '../../runtime/callbacks.js';
import { linkOf } from '../../runtime/current-event.js';

/** Has React render the link again, if it is old. */
type Updater = (link: HTMLAnchorElement) => void;

const updaters = new Set<Updater>();

function onAim(event: Event): void {
  const link = linkOf(event);
  // A link in SVG has no `search`.
  if (link instanceof HTMLAnchorElement) updaters.forEach((update) => update(link));
}

const listen = /* @__PURE__ */ whileUsed(() => {
  // `pointerdown` comes before a new tab, the context menu and a drag. The keyboard gives only a
  // `click`, and React renders between its listeners.
  const types = ['pointerdown', 'click'];
  // React Native has no links to click.
  types.forEach((type) => globalThis.addEventListener?.(type, onAim, true));
  return () => types.forEach((type) => globalThis.removeEventListener?.(type, onAim, true));
});

export const whenAimedAt = (update: Updater): (() => void) =>
  all(addTo(updaters, update), listen());
