import { explain, warn } from '../../query/warning.js';

/** The error for a provider that finds no router of the package that it imported. */
export const noRouterError = (name: string, place: string, cause?: unknown): Error =>
  new Error(
    explain(
      'the-provider-finds-no-router',
      `The QueryProvider for "${name}" found no router above it. Put it ${place}. ` +
        `If it is there, the app has two copies of "${name}": look with \`npm ls ${name}\`, and ` +
        'under Vitest add "tracked-params" to `test.server.deps.inline`.',
    ),
    { cause },
  );

const warned = new Set<string>();

/** Warns, once, that this version of a router lacks an undocumented part. */
export function warnOfMissing(part: string, effect: string): void {
  if (warned.has(part)) return;
  warned.add(part);
  warn(
    'the-router-has-an-old-query',
    `Cannot find ${part}, so ${effect}. Look for a newer release.`,
  );
}
