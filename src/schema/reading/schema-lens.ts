import type { Query } from '../../query/query.js';
import { cached } from '../../runtime/cached.js';
import type { Answer, Lens } from '../../tracking/lens.js';
import { isObject } from '../data/compare.js';
import { hasGiven, readGiven } from '../writing/given-values.js';
import { own, urlKeyOf, urlKeysOf, type Mapping } from '../keys/url-keys.js';
import { claimed, locate } from '../keys/find-key.js';
import type { AnyParser } from '../types.js';
import { hasGarbledText } from './link-problems.js';
import { ObjectAnswer } from './object-answer.js';
import { readKey, type KeyReading, type Reading } from './read-key.js';
import { announceSpellings, foldKey, hasOtherSpellings } from '../keys/spelling.js';

/** Hears of each reading of a key's text, to report what is wrong with it. */
export type Reporter = (mapping: Mapping, query: Query, name: string, reading: KeyReading) => void;

/**
 * A key's valid reading, kept for the next hook that has the same parser, so that it is worked out
 * once.
 */
interface Shared {
  parser: AnyParser;
  reading: Reading;
  /** There once a mounted reader has claimed the key. */
  topics?: string[];
}

const sharedIn = /* @__PURE__ */ cached<Query, Map<string, Shared>>(() => new Map());

const readsAlike = (a: AnyParser, b: AnyParser): boolean =>
  a === b || (a.parse === b.parse && a.nullToken === b.nullToken);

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
    const parser = own(mapping.schema, name);
    if (!parser) return { value: ({} as Record<string, unknown>)[name] };
    const key = urlKeyOf(mapping, name);
    const shared = sharedIn(query).get(key);
    if (shared && readsAlike(shared.parser, parser)) return shared.reading;

    const given = readGiven(mapping, query, name);
    if (given) return given;
    const reading = readKey(mapping, query, name);
    const { located, texts, refusal } = reading;
    if (located) this.report?.(mapping, query, name, reading);
    // Only a valid text under its own key can be shared. The rest depend on a default, or must be
    // reported.
    const isPlain = texts && !refusal && located!.key === key && !hasGarbledText(texts);
    if (isPlain && !hasGiven(query, key)) sharedIn(query).set(key, { parser, reading });
    return reading;
  }

  get(query: Query, name: string): Answer {
    const reading = this.read(query, name);
    const parser = isObject(reading.value) && own(this.mapping.schema, name);
    return parser ? new ObjectAnswer(parser, reading) : { value: reading.value };
  }

  holds(query: Query, name: string, answer: Answer): boolean {
    const reading = this.read(query, name);
    if (!(answer instanceof ObjectAnswer)) return Object.is(answer.value, reading.value);
    const parser = own(this.mapping.schema, name);
    return !!parser && answer.holds(parser, reading);
  }

  watch(query: Query, name?: string): string[] {
    const { mapping } = this;
    const parser = name === undefined ? undefined : own(mapping.schema, name);
    if (name === undefined || !parser) return [];
    const { store } = mapping.subscription!;
    // Before the cache is asked: the query, and so its cached topics, may be shared with another
    // store.
    store.observers.add(announceSpellings);
    const shared = parser.aliases ? undefined : sharedIn(query).get(urlKeyOf(mapping, name));
    if (shared?.topics) return shared.topics;

    const located = locate(mapping, query, name);
    // Only now can it tell a misspelt key from one that another hook reads.
    if (!located) this.report?.(mapping, query, name, { value: null });
    else if (!claimed.has(located.texts)) {
      claimed.add(located.texts);
      // Another hook may have taken this key for a spelling of its own.
      if (hasOtherSpellings(query.values)) store.refresh(foldKey(located.key));
    }
    const topics = urlKeysOf(mapping, name).map(foldKey);
    if (shared) shared.topics = topics;
    return topics;
  }
}
