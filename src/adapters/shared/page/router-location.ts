import { createElement, type Context, type ReactElement, type ReactNode } from 'react';
import { useCommitEffect } from '../../../react/lifecycle/use-commit-effect.js';

export interface Location {
  /** The same for each render of one location. */
  id: string;
  search: string;
}

/** The location that a router is rendering, for `useSearchParams`. */
export interface RouterLocation<Parts> extends Location {
  /** What the provider has for all its locations. */
  host: Parts & { commitListeners: Set<(location: Location) => void> };
}

interface LocationProviderProps<Value> {
  context: Context<Value | null>;
  location: Value;
  children?: ReactNode;
}

/** Gives hooks the location, and reports each one that React commits. */
export function LocationProvider<Value extends RouterLocation<object>>({
  context,
  location,
  children,
}: LocationProviderProps<Value>): ReactElement {
  useCommitEffect(() => {
    location.host.commitListeners.forEach((listener) => listener(location));
  }, [location]);
  return createElement(context.Provider, { value: location }, children);
}
