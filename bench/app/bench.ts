// What the page offers to the scripts that measure it.
import type { ComponentType, ReactNode } from 'react';

export type Write = (key: string, value: string) => unknown;
export type UseRead = (key: string, index: number) => ReactNode;

/** The hooks that a scenario can ask for. A contender may lack some. */
export interface ReadHooks {
  /** Reads one key. */
  useValue?: UseRead;
  /** Whether `k0` names this component's index. */
  useIsOpen?: UseRead;
  /** Reads text, a list and a default, from a schema that is written in the component. */
  useInline?: UseRead;
}

/** A module of `contenders`. */
export interface Contender extends ReadHooks {
  Root?: ComponentType<{ children: ReactNode }>;
  useWrite: () => Write;
}

/** The module `contenders/stress`. */
export interface Stress {
  /** Each makes its input at a given size, and returns the work to time. */
  growth: Record<string, (size: number) => () => unknown>;
  /** Each does a tenth of its work per call. */
  retention: Record<string, () => Promise<void>>;
}

export interface Bench {
  renders: number;
  contender: Contender & Stress;
  mount(count: number, hook: keyof ReadHooks): Promise<void>;
  write: Write;
  /** Renders the parent again, with a new prop for each reader. */
  rerender(): void;
  /** The growth load that is next to be timed. */
  work?: () => unknown;
}

declare global {
  interface Window {
    bench: Bench;
  }
}
