import { createElement, type ComponentType, type ReactElement } from 'react';
import { QueryTransitions } from '../react/delivery/query-transitions.js';
import { ScopeProvider } from '../react/provider/scope.js';
import type { QueryProviderProps } from '../react/provider/use-settings.js';
import { mergeOptions } from '../schema/options.js';
import { writeChanges } from '../schema/writing/write-values.js';
import { writeTogether } from './write.js';

/** The props of a `NuqsAdapter`. */
export type AdapterProps = Omit<QueryProviderProps, 'source'>;

const DEFAULTS = { track: 'all', readBack: false } as const;

/** One of our providers, with the defaults of nuqs. */
export function withNuqsDefaults<Props extends QueryProviderProps>(
  Provider: ComponentType<Props>,
  { children, defaultOptions, ...props }: Props,
  write: typeof writeChanges = writeTogether,
): ReactElement {
  return createElement(
    Provider,
    { ...(props as Props), defaultOptions: mergeOptions(DEFAULTS, defaultOptions) },
    createElement(ScopeProvider, { write }, createElement(QueryTransitions, null, children)),
  );
}
