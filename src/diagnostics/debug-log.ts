import { attempt } from '../runtime/callbacks.js';
import type { Diagnostic } from './events.js';
import { onDiagnostic } from './stream.js';

const print = (message: string): void => console.log('%s', `[tracked-params] ${message}`);

function log(event: Diagnostic): void {
  if (event.type === 'write') {
    event.writes.forEach(({ values }, key) => print(`Writing "${key}": ${JSON.stringify(values)}`));
  } else if (event.type === 'landed') {
    print(`The write to "${event.keys.join()}" landed: ${event.search}`);
  } else if (event.type === 'render' && event.changed.length) {
    print(`A hook rendered for "${event.changed.join()}"`);
  }
}

// Where storage is blocked, nobody can have asked.
const isAskedFor = (): boolean =>
  typeof window !== 'undefined' &&
  /nuqs|tracked-params/.test(attempt(() => localStorage.getItem('debug')) ?? '');

/** Logs writes and renders, beside the warnings, if `localStorage.debug` names us or nuqs. */
export function startDebugLog(): void {
  if (isAskedFor()) onDiagnostic(log);
}
