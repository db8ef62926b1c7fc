import type { Query } from '../../query/query.js';
import type { Answer, Lens } from '../../tracking/lens.js';
import { isObject } from '../data/compare.js';
import { readGiven } from '../writing/without-read-back.js';
import { own, urlKeysOf, type Mapping } from '../keys/url-keys.js';
import { claimed, locate } from '../keys/find-key.js';
import { ObjectAnswer } from './object-answer.js';
import { readKey, type KeyReading, type Reading } from './read-key.js';
import { announceSpellings, foldKey, hasOtherSpellings } from '../keys/spelling.js';

/** Hears of each reading of a key's text, to report what is wrong with it. */
export type Reporter = (mapping: Mapping, query: Query, name: string, reading: KeyReading) => void;

/**
 * Shows the keys of a schema as their parsed values. Other names are those of any object. It is a
 * class because each render of each hook makes one.
 */
export class SchemaLens implements Lens {
  constructor(
    protected mapping: Mapping,
    private report?: Reporter,
  ) {}

  names(): string[] {
    return Object.keys(this.mapping.schema);
  }

  has(_: Query, name: string): boolean {
    return !!own(this.mapping.schema, name);
  }

  /** What a property stands for, before it is copied for a reader. */
  read(query: Query, name: string): Reading {
    const { mapping } = this;
    if (!own(mapping.schema, name)) return { value: ({} as Record<string, unknown>)[name] };
    const given = readGiven(mapping, query, name);
    if (given) return given;
    const reading = readKey(mapping, query, name);
    if (reading.located) this.report?.(mapping, query, name, reading);
    return reading;
  }

  get(query: Query, name: string): Answer {
    const parser = own(this.mapping.schema, name);
    const reading = this.read(query, name);
    const { value } = reading;
    return parser && isObject(value) ? new ObjectAnswer(parser, reading) : { value };
  }

  holds(query: Query, name: string, answer: Answer): boolean {
    const parser = own(this.mapping.schema, name);
    const reading = this.read(query, name);
    return parser && answer instanceof ObjectAnswer
      ? answer.holds(parser, reading)
      : Object.is(answer.value, reading.value);
  }

  watch(query: Query, name?: string): string[] {
    const { mapping } = this;
    if (name === undefined || !own(mapping.schema, name)) return [];
    const { store } = mapping.tracker!;
    store.observers.add(announceSpellings);
    const located = locate(mapping, query, name);
    // Only now can it tell a misspelt key from one that another hook reads.
    if (!located) this.report?.(mapping, query, name, { value: null });
    else if (!claimed.has(located.texts)) {
      claimed.add(located.texts);
      // Another hook may have taken this key for a spelling of its own.
      if (hasOtherSpellings(query.values)) store.refresh(foldKey(located.key));
    }
    return urlKeysOf(mapping, name).map(foldKey);
  }
}
