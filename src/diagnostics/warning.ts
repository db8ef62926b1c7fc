import type { Diagnostic, Diagnostics, Symptom } from './events.js';

/** A message for the console, which in development says where to read more. */
export const explain = (symptom: Symptom, message: string): string =>
  `[tracked-params] ${message}` +
  (import.meta.env.DEV ? ` See tracked-params/docs/troubleshooting.md#${symptom}` : '');

/** By itself, this is for failures that must show in production too. */
export function warn(symptom: Symptom, message: string, ...causes: unknown[]): void {
  console.warn(explain(symptom, message), ...causes);
}

export const describeInvalid = ({
  key,
  text,
  cause,
}: Omit<Diagnostics['invalid'], 'isHandled'>): string =>
  `Invalid value ${JSON.stringify(text.slice(0, 200))} for ${JSON.stringify(key)}: ${cause}`;

const given = new Set<string>();

function advise({ symptom, message, id, error }: Diagnostics['advice']): void {
  if (id && given.has(id)) return;
  if (id) given.add(id);
  warn(symptom, message, ...(error ? [error] : []));
}

/** The listener that is always on in development. */
export function warnOf(event: Diagnostic): void {
  if (event.type === 'advice') advise(event);
  else if (event.type === 'invalid' && !event.isHandled) {
    warn('a-value-in-the-link-is-ignored', `${describeInvalid(event)}.`);
  } else if (event.type === 'missing') {
    const message = `Cannot find ${event.part}, so ${event.effect}. Look for a newer release.`;
    advise({ symptom: 'the-router-has-an-old-query', message, id: event.part });
  } else if (event.type === 'dropped' && event.keys.length) {
    const message = `The write to "${event.keys.join()}" was dropped: ${event.cause}.`;
    console[event.isFault ? 'warn' : 'info'](explain('a-write-never-reaches-the-url', message));
  }
}
