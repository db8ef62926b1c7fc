import * as library from 'nuqs';
import { enableHistorySync, NuqsAdapter } from 'nuqs/adapters/react';
import type { UseRead } from '../bench.js';
import { typedHooks } from '../typed-hooks.js';

enableHistorySync();

export const Root = NuqsAdapter;
export const { useValue, useInline, useWrite } = typedHooks(
  // The same API, whose types are declared apart.
  library as unknown as Parameters<typeof typedHooks>[0],
);
export const useIsOpen: UseRead = (_, index) => String(useValue('k0', index) === `v${index}`);
