// Stands in for `use-sync-external-store/shim` in the build that Node imports. Loading that CommonJS
// package takes a fifth of our import's time, and only React 16 and 17 need it.
import { createRequire } from 'node:module';
import React from 'react';

export const useSyncExternalStore =
  React.useSyncExternalStore ??
  createRequire(import.meta.url)('use-sync-external-store/shim').useSyncExternalStore;
