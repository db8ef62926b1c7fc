import { explain } from '../../../diagnostics/warning.js';

export const noProviderError = (adapter: string, place: string): Error =>
  new Error(
    explain(
      'usesearchparams-finds-no-provider',
      'useSearchParams needs the QueryProvider of ' +
        `"tracked-params/adapters/${adapter}" above it. Put one ${place}.`,
    ),
  );
