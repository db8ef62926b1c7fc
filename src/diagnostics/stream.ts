import { addTo, isolate } from '../runtime/callbacks.js';
import { shared } from '../runtime/shared.js';
import type { Diagnostic, Diagnostics } from './events.js';
import { warnOf } from './warning.js';

const listeners = /* @__PURE__ */ shared(
  'diagnostics',
  () => new Set<(event: Diagnostic) => void>(),
);

export const onDiagnostic = (listener: (event: Diagnostic) => void): (() => void) =>
  addTo(listeners(), listener);

/** Call it only behind `import.meta.env.DEV`, so that production has none of this. */
export function diagnose<Type extends keyof Diagnostics>(
  type: Type,
  details: Diagnostics[Type],
): void {
  const event = { type, ...details } as Diagnostic;
  warnOf(event);
  listeners().forEach((listener) => isolate(() => listener(event)));
}
