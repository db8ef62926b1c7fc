import * as library from 'nuqs';
import { enableHistorySync, NuqsAdapter } from 'nuqs/adapters/react';
import { typedHooks } from '../typed-hooks.js';

enableHistorySync();

export const Root = NuqsAdapter;
export const { useValue, useWide, useShared, useInline, useWrite } = typedHooks(
  // The same API, whose types are declared apart.
  library as unknown as Parameters<typeof typedHooks>[0],
);
