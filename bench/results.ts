import type { Quartiles } from './meter.js';

export type Figure = 'renders' | 'update' | 'mount' | 'heap';

/** One contender's figures, or why it has none. */
export interface Row extends Partial<Record<Figure, Quartiles>> {
  name: string;
  failure?: string;
}

export interface ScenarioResult {
  name: string;
  ideal: number;
  rows: Row[];
}

export interface RoutedRow extends Record<'ms' | 'renders', Quartiles> {
  router: string;
  name: string;
  isOurs: boolean;
}

export interface CatalogueRow {
  name: string;
  isOurs: boolean;
  cells: { interaction: string; ms: Quartiles; renders: number }[];
}

export interface WaitRow {
  name: string;
  cells: { interaction: string; ms: Quartiles }[];
}

export interface ServerPageRow {
  name: string;
  cells: { step: string; renders: number; requests: number; entries: number }[];
}

export interface FeatureRow {
  name: string;
  peer: string;
  cells: { size: number; ours: Quartiles; peer: Quartiles }[];
}

export interface ImportRow extends Record<'ours' | 'nuqs', Quartiles> {
  entry: string;
  form: string;
}

export interface Growth {
  name: string;
  times: Quartiles;
  memory: number;
}

export interface Retention {
  name: string;
  bytes: number;
}
