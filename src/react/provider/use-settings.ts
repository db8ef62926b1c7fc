import { useMemo, type ReactNode } from 'react';
import { urlKeyOf } from '../../schema/keys/url-keys.js';
import { optionsOfKey, mergeOptions } from '../../schema/options.js';
import type { QuerySource } from '../../store/source.js';
import { withEach } from '../../store/write.js';
import { processBy } from '../writing/process.js';
import { reporterFor, reportRefusal } from './report.js';
import type { Inherited, Settings } from './scope.js';
import { useBound } from '../lifecycle/use-latest.js';

/** The props of every `QueryProvider`. */
export interface QueryProviderProps extends Inherited {
  children?: ReactNode;
  /** Keys that stay across navigations whose link lacks them. */
  retain?: readonly string[] | undefined;
  /** Where the query lives, if not in the URL's search. It is read when the provider mounts. */
  source?: QuerySource | undefined;
  /** The request's query, for server rendering. Pass the same to the provider that hydrates. */
  serverSearch?: string | URLSearchParams | undefined;
}

const mergeProps = ([props, outer]: [Inherited, Settings?]): Inherited => ({
  ...mergeOptions<Inherited>(outer?.latest(), props),
  defaultOptions: mergeOptions(outer?.latest().defaultOptions, props.defaultOptions),
});

/** The router must load again when it has gone without a retained key that its data depends on. */
const noteRetained: Settings['noteRetained'] = (binding) => {
  const { connection, settings } = binding.scope;
  for (const [name, parser] of Object.entries(binding.schema)) {
    const key = urlKeyOf(binding, name);
    if (!settings!.retain.includes(key)) continue;
    const { shallow } = optionsOfKey(settings!.latest().defaultOptions, binding.options, parser);
    if (shallow === false) connection.retained?.loaded.add(key);
  }
};

function createSettings(
  latest: Settings['latest'],
  track: Settings['track'],
  retain: string[],
): Settings {
  return {
    track,
    retain,
    latest,
    noteRetained: retain.length ? noteRetained : undefined,
    process() {
      const { processUrlSearchParams } = latest();
      return processUrlSearchParams && processBy(processUrlSearchParams);
    },
    report: reporterFor(latest),
    reportRefusal: (refusal) => reportRefusal(refusal, latest().onInvalid),
    withProcess: (write) => (store, writes) => {
      const { processUrlSearchParams } = latest();
      if (!processUrlSearchParams) return write(store, writes);
      const call = processBy(processUrlSearchParams);
      const sent = write(store, withEach(writes, { process: call }));
      return new Promise((resolve, reject) => {
        call.onError = reject;
        sent.then(resolve, reject);
      });
    },
  };
}

/** A provider's settings, over those of the one above. They are new only when hooks must render. */
export function useSettings(props: QueryProviderProps, outer: Settings | undefined): Settings {
  const latest = useBound([props, outer], mergeProps);
  const track = props.defaultOptions?.track ?? outer?.track;
  const retain = [...(outer?.retain ?? []), ...(props.retain ?? [])];
  // eslint-disable-next-line react-hooks/exhaustive-deps -- its text stands for the list
  return useMemo(() => createSettings(latest, track, retain), [track, JSON.stringify(retain)]);
}
