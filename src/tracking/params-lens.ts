import { keysOf, sameList, valuesOf, type Texts } from '../query/query.js';
import { absentKeys } from '../store/params.js';
import { KEY_LIST } from '../store/listeners.js';
import type { Answer, Lens } from './lens.js';

/** A copy of a key's texts, which its reader is free to mutate. The next read gives a fresh one. */
class TextsAnswer implements Answer {
  private copy: string[];

  constructor(readonly texts: Texts) {
    this.copy = texts.slice();
  }

  get value(): string[] {
    if (!sameList(this.copy, this.texts)) this.copy = this.texts.slice();
    return this.copy;
  }
}

/** Shows every key as an array of strings. */
export const paramsLens: Lens = {
  names: keysOf,
  has: (query, key) => query.values.has(key),
  get: (query, key) => new TextsAnswer(valuesOf(query, key)),
  holds: (query, key, answer) => sameList((answer as TextsAnswer).texts, valuesOf(query, key)),
  watch: (_, key) => [key ?? KEY_LIST],
  copyPrototype: absentKeys,
};
