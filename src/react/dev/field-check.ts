// A check for development only.
import { diagnose } from '../../diagnostics/stream.js';
import { currentEvent } from '../../runtime/current-event.js';
import type { Fiber } from '../internals/in-development.js';

function isBelow(element: object, scheduling: object): boolean {
  const name = Object.keys(element).find((key) => key.startsWith('__reactFiber$'));
  let fiber = name ? (element as Record<string, Fiber | null>)[name] : null;
  for (; fiber; fiber = fiber.return) {
    if (fiber.memoizedProps?.scheduling === scheduling) return true;
  }
  return false;
}

/** Warns if someone is typing below this boundary, and React has put the field's old text back. */
export function checkForLaggingField(scheduling: object): void {
  const event = currentEvent();
  if (event?.type !== 'input' && event?.type !== 'change') return;
  const field = event.target as HTMLInputElement;
  const typed = field.value;
  if (!isBelow(field, scheduling)) return;
  // By then React has restored a controlled field, and has yet to render the transition.
  queueMicrotask(() => {
    if (field.value === typed || field.tagName === 'SELECT') return;
    const message =
      'A controlled field is below <QueryDeferred>, so it shows each letter late, and may lose ' +
      'some. Move it, and the hook that gives its value, outside that boundary.';
    diagnose('advice', { symptom: 'a-field-loses-what-was-typed', message, id: 'deferred field' });
  });
}
