import { sameList } from '../../query/query.js';
import { tryToSerialize } from '../parsers/run-parser.js';
import { sameContent } from '../data/compare.js';
import { asInLink, ownValue } from './copy-for-reader.js';
import type { Reading } from './read-key.js';
import type { AnyParser } from '../types.js';
import type { Answer } from '../../tracking/lens.js';

const sameTexts = (a: Reading, b: Reading): boolean => sameList(a.texts ?? [], b.texts ?? []);

/** Whether two readings stand for one value, as those of `007` and `7` do. */
function isAlike(parser: AnyParser, a: Reading, b: Reading): boolean {
  if (!sameContent(a.value, b.value)) return false;
  if (sameTexts(a, b)) return true;
  const [these, those] = [a, b].map(({ value }) => tryToSerialize(parser, value));
  return !!parser.serialize && !!these && !!those && sameList(these, those);
}

/** A default is compared as a link would give it, so that an inline `new Date()` is one day. */
function toCompare(parser: AnyParser, reading: Reading): Reading {
  const inLink = asInLink(parser, reading);
  return inLink.value === null ? reading : inLink;
}

/** A reader's own list, date or other object. What it was read from never reaches app code. */
export class ObjectAnswer implements Answer {
  readonly value: unknown;
  private readonly compared: Reading;
  // The latest shared value that was found to be alike, which spares the next comparison.
  private lastAlike: unknown;

  constructor(
    parser: AnyParser,
    private readonly reading: Reading,
  ) {
    this.value = reading.isGiven ? reading.value : ownValue(parser, reading);
    this.compared = toCompare(parser, reading);
    this.lastAlike = reading.value;
  }

  holds(parser: AnyParser, next: Reading): boolean {
    if (next.isGiven) return next.value === this.value && sameTexts(this.reading, next);
    if (this.reading.isGiven || next.value == null) return false;
    if (next.value === this.lastAlike) return true;
    if (!isAlike(parser, this.compared, toCompare(parser, next))) return false;
    this.lastAlike = next.value;
    return true;
  }

  isMutated(): boolean | undefined {
    return this.reading.isGiven ? undefined : !sameContent(this.value, this.reading.value);
  }
}
