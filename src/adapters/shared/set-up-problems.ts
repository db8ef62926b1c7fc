import { diagnose } from '../../diagnostics/stream.js';
import { explain } from '../../diagnostics/warning.js';

const secondCause = (name: string): string =>
  ` If it is there, the app has two copies of "${name}": look with \`npm ls ${name}\`, and ` +
  'under Vitest add "tracked-params" to `test.server.deps.inline`.';

/** The error for a provider that finds no router of the package that it imported. */
export const noRouterError = (name: string, place: string, cause?: unknown): Error =>
  new Error(
    explain(
      'the-provider-finds-no-router',
      `The QueryProvider for "${name}" found no router above it. Put it ${place}.` +
        (import.meta.env.DEV ? secondCause(name) : ''),
    ),
    { cause },
  );

export const noProviderError = (adapter: string, place: string): Error =>
  new Error(
    explain(
      'usesearchparams-finds-no-provider',
      'useSearchParams needs the QueryProvider of ' +
        `"tracked-params/adapters/${adapter}" above it. Put one ${place}.`,
    ),
  );

/** Says, in development, that this version of a router lacks an undocumented part. */
export const noteMissing = (part: string, effect: string): void =>
  diagnose('missing', { part, effect });
