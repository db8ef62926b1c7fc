// A hook usually gives what the URL's text reads back as. It gives the very value that was set in two
// cases: every hook does with `readBack: false`, and the hook that wrote does for a *draft*, which
// is a value that the user is still typing.
import { filterMap, sameList, valuesOf, type Query } from '../../query/query.js';
import { shared } from '../../runtime/shared.js';
import type { Observer } from '../../store/store.js';
import type { Write } from '../../store/write.js';
import { tryToSerialize } from '../parsers/run-parser.js';
import { sameContent } from '../data/compare.js';
import { urlKeyOf, type Mapping } from '../keys/url-keys.js';
import { readTexts, type Reading } from '../reading/read-key.js';
import { foldKey } from '../keys/spelling.js';
import type { AnyParser } from '../types.js';
import { endDraft, forgetEndedDrafts, startDraft } from './drafts.js';

interface Given {
  value: unknown;
  /** The parser that wrote it. */
  parser: AnyParser;
  shownTo: 'all' | Mapping['subscription'];
}

export type TypedWrite = Write & { given?: Given };

type GivenValues = ReadonlyMap<string, TypedWrite>;

// For each snapshot, the latest writes that came with a value, and whose text it still has.
const givenIn = /* @__PURE__ */ shared('given', () => new WeakMap<Query, GivenValues>());

/** Carries given values from each snapshot of an entry to the next. */
export const keepGiven: Observer = ({ before, after, cause, writes }) => {
  const old = givenIn().get(before) ?? new Map<string, TypedWrite>();
  const isOver = cause === 'arrival' || cause === 'unread';
  const next = filterMap<TypedWrite>(
    new Map([...old, ...(writes ?? [])]),
    ({ given, values }, key) => !isOver && given && sameList(values, valuesOf(after, key)),
  );
  old.forEach((write, key) => next.get(key) !== write && endDraft(write));
  next.forEach((write, key) => {
    const { value, shownTo } = write.given!;
    if (shownTo !== 'all' && old.get(key) !== write) startDraft(write, key, value);
  });
  if (cause === 'unread') forgetEndedDrafts();
  if (next.size) givenIn().set(after, next);
  return [...((isOver ? old : writes)?.keys() ?? [])].map(foldKey);
};

export const hasGiven = (query: Query, key: string): boolean => !!givenIn().get(query)?.has(key);

/** The very value that a key was set to, unless the reader's parser is of another kind. */
export function readGiven(mapping: Mapping, query: Query, name: string): Reading | undefined {
  const change = givenIn().get(query)?.get(urlKeyOf(mapping, name));
  if (!change) return;
  const { value, parser: writer, shownTo } = change.given!;
  if (shownTo !== 'all' && (!shownTo || shownTo !== mapping.subscription)) return;
  const texts = change.values;
  const reader = mapping.schema[name]!;

  // Inline parsers are never the same function, so they are judged by what they do.
  const written = (parser: AnyParser): string[] => tryToSerialize(parser, value) ?? [];
  const parsed = (parser: AnyParser): unknown =>
    readTexts({ ...parser, defaultValue: null }, texts).value;
  const isSameKind =
    reader.parse === writer.parse ||
    (sameList(written(reader), written(writer)) && sameContent(parsed(reader), parsed(writer)));
  if (isSameKind) return { value, texts, isGiven: true };
}
