import { attempt } from '../../runtime/callbacks.js';
import { isObject, sameData, sameOutput } from '../data/compare.js';
import { isPlainObject, writeJson } from '../data/json.js';
import { parseAsIsoDateTime } from '../parsers/dates.js';
import { refuse } from '../parsers/run-parser.js';
import { outputFor, validate } from '../parsers/standard-schema.js';
import type { Field } from './field.js';
import { fits, takes } from './input.js';
import { readField } from './read.js';

const USE_A_CODEC =
  'If its schema has a transform, that works one way only: use z.codec, or createParser';

function withBigintsAsText(value: unknown): unknown {
  if (typeof value === 'bigint') return String(value);
  if (Array.isArray(value)) return value.map(withBigintsAsText);
  if (!isPlainObject(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, withBigintsAsText(item)]),
  );
}

/** Text as it is, a date as ISO, and all else as JSON. Links depend on this. */
function toText(input: unknown): string {
  if (input instanceof Date) return parseAsIsoDateTime.serialize(input);
  const isBare =
    ['string', 'bigint'].includes(typeof input) || input === Infinity || input === -Infinity;
  return isBare ? String(input) : writeJson(withBigintsAsText(input));
}

const encoded = (field: Field, value: unknown): unknown => attempt(() => field.encode?.(value));

/** Whether two outputs are one. Only a codec can see into an object with private fields. */
export const sameFor = (field: Field, a: unknown, b: unknown): boolean =>
  sameData(a, b) || (sameOutput(a, b) && sameOutput(encoded(field, a), encoded(field, b)));

/** The ways to write a value, in the order in which released links have used them. */
function spellingsOf(field: Field, value: unknown): (() => string[])[] {
  const spellings = [() => [toText(value)], () => [toText(field.encode?.(value))]];
  // For a transform that splits at commas, or makes a `URL` or the like.
  // eslint-disable-next-line @typescript-eslint/no-base-to-string -- such text does not read back
  if (isObject(value)) spellings.push(() => [String(value)]);
  // Where one text would be read as a string, a repeated key is still a list.
  if (Array.isArray(value) && takes(field.inputs, 'list')) {
    const items = (): string[] =>
      [...value.map(toText), '', ''].slice(0, Math.max(value.length, 2));
    spellings.push(items, () => [toText(value), '']);
  }
  if (isPlainObject(value) && takes(field.inputs, 'list'))
    spellings.push(() => ['', toText(value)]);
  return spellings;
}

/** The texts of a spelling, if they read back as this very value. */
const ifExact = (field: Field, value: unknown, spell: () => string[]): string[] | undefined =>
  attempt(() => {
    const texts = spell();
    const { value: back, problem } = readField(field, texts);
    return !problem && back !== null && sameFor(field, back, value) ? texts : undefined;
  });

/** The text of a value that the field tidies, as by trimming it. Throws for any other. */
function tidiedText(field: Field, value: unknown): string {
  const output = outputFor(field.validator, value);
  const byCodec = encoded(field, value) ?? value;
  const input = sameOutput(byCodec, value) || sameOutput(byCodec, output) ? value : byCodec;

  // The validator's own complaint is the real one. Those about the text would follow from that.
  const isInput = fits(field.inputs, input);
  if (isInput) validate(field.fallback?.strict ?? field.validator, input);
  const text = toText(input);
  const { value: back, problem } = readField(field, [text]);
  if (problem) refuse(isInput ? problem.cause : `${problem.cause}. ${USE_A_CODEC}`);

  const isSameType = typeof back === typeof value;
  const isTidied =
    isSameType &&
    typeof value !== 'boolean' &&
    sameOutput(back, outputFor(field.validator, input)) &&
    ifExact(field, back, () => [toText(input === value ? back : encoded(field, back))]);
  if (isTidied) return text;

  const shown = isSameType ? attempt(() => toText(back)) : `a ${typeof back}`;
  const cause = `would read back as ${shown ?? 'another value'}`;
  return refuse(sameOutput(output, value) ? cause : `${cause}. ${USE_A_CODEC}`);
}

/** The text, or a repeated key's texts, for a value or its tidied form. It throws if there is none. */
export function writeField(field: Field, value: unknown): string | string[] {
  for (const spell of spellingsOf(field, value)) {
    const texts = ifExact(field, value, spell);
    if (texts) return texts.length > 1 ? texts : texts[0]!;
  }
  return tidiedText(field, value);
}
