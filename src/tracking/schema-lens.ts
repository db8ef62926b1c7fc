import type { Query } from '../query/query.js';
import { isObject } from '../schema/content.js';
import { readGiven } from '../schema/given.js';
import { own, urlKeysOf, type Mapping } from '../schema/keys.js';
import { readKey, type KeyReading, type Reading } from '../schema/read.js';
import type { Answer, Lens } from './lens.js';
import { ObjectAnswer } from './object-answer.js';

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
    this.report?.(mapping, query, name, reading);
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

  topics(name?: string): string[] {
    if (name === undefined || !own(this.mapping.schema, name)) return [];
    const topics = urlKeysOf(this.mapping, name);
    // A change to any spelling of a key is announced in lower case.
    for (const key of topics) if (key !== key.toLowerCase()) topics.push(key.toLowerCase());
    return topics;
  }
}
