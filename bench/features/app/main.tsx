// The path names a contender.
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { loads, mapKeys, searchOf, type Contender, type FeatureName, type Use } from './loads.js';

const modules = import.meta.glob<Contender>('./contenders/*.tsx');
const contender = await modules[`./contenders/${location.pathname.slice(1)}.tsx`]!();
const container = document.getElementById('root')!;
const root = createRoot(container);
let serial = 0;
let step: (text: string) => unknown;

function Page({ use: useFeature }: { use: Use }) {
  const [shown, ownStep] = useFeature();
  step = ownStep;
  return shown;
}

const nextTask = () =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = resolve;
    port2.postMessage(null);
  });

/** Mounts a feature on a query of this many keys. */
function prepare(name: FeatureName, size: number) {
  const { write = String, expected, keepsUrl } = loads[name];
  const keys = Array.from({ length: size }, (_, index) => `k${index}`);
  const texts = mapKeys(keys, (key) => `green tea ${key}`);
  const values = mapKeys(keys, (key) => write(texts[key]!));
  const search = searchOf(values);
  const feature = contender.features[name]({ keys, search, values });
  let returned: string | undefined;
  flushSync(() => root.render(null));
  if ('use' in feature) {
    flushSync(() => root.render(contender.host(search, <Page use={feature.use} />)));
  }

  return {
    /** Takes steps for about this long, and returns their number. */
    async run(ms: number): Promise<number> {
      const [first, end] = [serial, performance.now() + ms];
      do {
        const text = (texts.k0 = `tea ${++serial}`);
        if ('call' in feature) returned = feature.call(text);
        else {
          await flushSync(() => step(text));
          await nextTask();
        }
      } while (performance.now() < end);
      return serial - first;
    },
    check(): void {
      if ((returned ?? container.textContent) !== expected(texts)) {
        throw new Error(`${location.pathname} shows the wrong thing for ${name}`);
      }
      if (!keepsUrl && new URLSearchParams(contender.search()).get('k0') !== write(texts.k0!)) {
        throw new Error(`${location.pathname} has the wrong query for ${name}`);
      }
    },
  };
}

export interface FeatureBench {
  prepare: typeof prepare;
}

Object.assign(window, { bench: { prepare } satisfies FeatureBench });
