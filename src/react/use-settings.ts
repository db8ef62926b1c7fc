import type { ReactNode } from 'react';
import { processSearch, type ProcessUrlSearchParams } from '../query/process.js';
import type { InvalidValue } from '../schema/types.js';
import { mergeOptions } from '../store/options.js';
import type { QuerySource } from '../store/source.js';
import type { HookOptions } from './hook-options.js';
import { useScope, type Scope, type Settings } from './scope.js';
import { useBound } from './use-latest.js';

/** The props of every `QueryProvider`. */
export interface QueryProviderProps {
  children?: ReactNode;
  /** Options for the hooks below, where neither hook, parser nor call gives them. */
  defaultOptions?: HookOptions;
  /** Hears once of each invalid value in a link. Without it, they are warnings in development. */
  onInvalid?: (invalid: InvalidValue) => void;
  /** Gets the last word on each query before it is written. */
  processUrlSearchParams?: ProcessUrlSearchParams;
  /** Keys that stay across navigations whose link lacks them. */
  retain?: readonly string[];
  /** Where the query lives, if not in the URL's search. It is read when the provider mounts. */
  source?: QuerySource;
  /** The request's query, for server rendering. Pass the same to the provider that hydrates. */
  serverSearch?: string | URLSearchParams;
}

function settingsOf({ props, outer }: { props: QueryProviderProps; outer: Scope }): Settings {
  const { processUrlSearchParams: ownProcess } = props;
  const above = outer.settings?.();
  const defaultOptions = mergeOptions(above?.defaultOptions, props.defaultOptions);
  const process = ownProcess
    ? (search: string) => processSearch(search, ownProcess)
    : above?.process;
  return {
    defaultOptions,
    onInvalid: props.onInvalid ?? above?.onInvalid,
    process,
  };
}

/** A stable function that gives a provider's latest settings, over those of the one above. */
export const useSettings = (props: QueryProviderProps): (() => Settings) =>
  useBound({ props, outer: useScope() }, settingsOf);
