import { createElement, useMemo } from 'react';
import type { ComponentType, ReactElement, ReactNode } from 'react';
import { scopeProvider, useScope, type Scope } from '../react/scope.js';
import { QueryTransitions } from '../react/transitions.js';
import type { QueryProviderProps } from '../react/use-settings.js';
import { mergeOptions } from '../store/options.js';
import { writeTogether } from './write.js';

export type AdapterProps = Omit<QueryProviderProps, 'source'>;

export type AdapterProvider = (props: AdapterProps) => ReactElement;

function Writing({
  write,
  children,
}: Pick<Scope, 'write'> & { children?: ReactNode }): ReactElement {
  const outer = useScope();
  const value = useMemo(() => ({ ...outer, write }), [outer, write]);
  return createElement(scopeProvider(), { value }, children);
}

const DEFAULTS = { track: 'all', readBack: false } as const;

/** One of our providers, with the defaults of nuqs. */
export function withNuqsDefaults<Props extends QueryProviderProps>(
  Provider: ComponentType<Props>,
  { children, defaultOptions, ...props }: Props,
  write: Scope['write'] = writeTogether,
): ReactElement {
  return createElement(
    Provider,
    { ...props, defaultOptions: mergeOptions(DEFAULTS, defaultOptions) } as Props,
    createElement(QueryTransitions, null, createElement(Writing, { write }, children)),
  );
}
