import { useCallback, type ReactNode } from 'react';
import { processSearch, type ProcessUrlSearchParams } from '../query/process.js';
import { mergeOptions, type Options } from '../schema/options.js';
import type { InvalidValue } from '../schema/types.js';
import type { QuerySource } from '../store/source.js';
import { useScope, type Settings } from './scope.js';
import { useLatest } from './use-latest.js';

/** The props of every `QueryProvider`. */
export interface QueryProviderProps {
  children?: ReactNode;
  /** Options for the hooks below, where neither hook, parser nor call gives them. */
  defaultOptions?: Options;
  /** Hears once of each invalid value in a link. Without it, they are warnings in development. */
  onInvalid?: (invalid: InvalidValue) => void;
  /** Gets the last word on each query before it is written. */
  processUrlSearchParams?: ProcessUrlSearchParams;
  /** Where the query lives, if not in the URL's search. It is read when the provider mounts. */
  source?: QuerySource;
  /** The request's query, for server rendering. Pass the same to the provider that hydrates. */
  serverSearch?: string | URLSearchParams;
}

/** A stable function that gives a provider's latest settings, over those of the one above. */
export function useSettings(props: QueryProviderProps): () => Settings {
  const latest = useLatest({ props, outer: useScope() });
  return useCallback(() => {
    const { defaultOptions, onInvalid, processUrlSearchParams: process } = latest.current.props;
    const outer = latest.current.outer.settings?.();
    return {
      defaultOptions: mergeOptions(outer?.defaultOptions, defaultOptions),
      onInvalid: onInvalid ?? outer?.onInvalid,
      process: process ? (search) => processSearch(search, process) : outer?.process,
    };
  }, [latest]);
}
