// What both contenders must do. A load's size is the number of keys in its query.
import type { ReactNode } from 'react';
import { z } from 'zod';

export type Fields = Record<string, string>;

/** The keys of a load, the query that it starts from, and that query's values. */
export interface Input {
  keys: string[];
  search: string;
  values: Fields;
}

/** A hook's output, and the step that gives `k0` a new text. */
export type Use = () => [shown: ReactNode, step: (text: string) => unknown];

export type Feature = (input: Input) => { use: Use } | { call: (text: string) => string };

export interface Contender {
  features: Record<FeatureName, Feature>;
  /** Puts a page on a query that is kept in memory, so that no throttle hides work. */
  host(search: string, page: ReactNode): ReactNode;
  search(): string;
}

export const mapKeys = <Value>(keys: string[], valueOf: (key: string) => Value) =>
  Object.fromEntries(keys.map((key) => [key, valueOf(key)]));

export const searchOf = (values: Fields) => `?${new URLSearchParams(values)}`;

export const pages = Array.from({ length: 300 }, (_, index) => index + 1);

export const range = z.object({ from: z.string().min(1), to: z.number().int() });

export const rangeFrom = (from: string) => ({ from, to: 5 });

interface Load {
  /** What stands beside us. */
  peer: 'nuqs' | 'React Router' | 'URLSearchParams';
  /** How a text is written in the query, if not as it is. */
  write?: (text: string) => string;
  /** What must be shown or returned, given each key's text. */
  expected(texts: Fields): string;
  /** Whether a step leaves the host's query as it is. */
  keepsUrl?: true;
}

const listed = (texts: Fields) => Object.values(texts).join();
const links = (texts: Fields) => pages.map((page) => `${searchOf(texts)}&page=${page}`).join('');
const asJson = (text: string) => JSON.stringify(rangeFrom(text));

const table = {
  '`useHref`, 300 links': { peer: 'nuqs', expected: links },
  '`useHref`, in each of 300 links': { peer: 'nuqs', expected: links },
  '`useFilters`': { peer: 'URLSearchParams', expected: listed },
  '`useUrlState`': { peer: 'URLSearchParams', expected: listed },
  '`useQuerySync`': { peer: 'URLSearchParams', expected: listed },
  '`useTableParams`': { peer: 'URLSearchParams', expected: listed },
  '`useRemembered`': { peer: 'URLSearchParams', expected: searchOf },
  '`useSearchParams`, listed in a handler': {
    peer: 'React Router',
    expected: searchOf,
    keepsUrl: true,
  },
  'The same, with its keys reordered': { peer: 'React Router', expected: searchOf, keepsUrl: true },
  'Zod in a hook': { peer: 'nuqs', write: asJson, expected: listed },
  'A loader': { peer: 'nuqs', expected: listed, keepsUrl: true },
  'A loader with Zod': { peer: 'nuqs', write: asJson, expected: listed, keepsUrl: true },
  'A serializer': { peer: 'nuqs', expected: searchOf, keepsUrl: true },
} satisfies Record<string, Load>;

export type FeatureName = keyof typeof table;

export const loads: Record<FeatureName, Load> = table;
