import { sameList, type Query } from '../query/query.js';
import { tryToSerialize } from './codec.js';
import { sameContent } from './content.js';
import { urlKeysOf, type Mapping } from './keys.js';
import { readTexts, type Reading } from './read.js';
import type { AnyParser } from './types.js';

/** A value that was set with `readBack: false`, and the parser that wrote it. */
export interface Given {
  value: unknown;
  parser: AnyParser;
}

/** The very value that a key was set to, unless the reader's parser is of another kind. */
export function readGiven(mapping: Mapping, query: Query, name: string): Reading | undefined {
  const change = query.given?.size && query.given.get(urlKeysOf(mapping, name)[0]!);
  if (!change) return;
  const { value, parser: writer } = change.given as Given;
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
