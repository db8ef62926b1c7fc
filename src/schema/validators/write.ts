import { refuse } from '../codec.js';
import { isObject } from '../content.js';
import { isPlainObject, sameData, writeJson } from '../json.js';
import { parseAsIsoDateTime } from '../parsers/dates.js';
import { validate } from '../standard-schema.js';
import { fits } from './candidates.js';
import { attempt, outputFor, sameOutput, type Field } from './field.js';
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

/** The value that a text reads back as. It throws for invalid text. */
function readBack(field: Field, text: string): unknown {
  const { value, problem } = readField(field, text);
  if (problem) refuse(problem.cause);
  return value ?? refuse('refused by its validator');
}

/** Whether two outputs are one. Only a codec can see into an object with private fields. */
export function sameFor(field: Field, a: unknown, b: unknown): boolean {
  const encoded = (value: unknown): unknown => attempt(() => field.encode(value));
  return sameData(a, b) || (sameOutput(a, b) && sameOutput(encoded(a), encoded(b)));
}

/** The text of what `toInput` makes of a value, if that reads back as the very same. */
function exactText(
  field: Field,
  value: unknown,
  toInput: (value: unknown) => unknown,
): string | undefined {
  return attempt(() => {
    const text = toText(toInput(value));
    return sameFor(field, readBack(field, text), value) ? text : undefined;
  });
}

const asItIs = (value: unknown): unknown => value;

/** For a transform that splits at commas, or makes a `URL` or the like. */
const asString = (value: unknown): unknown =>
  // eslint-disable-next-line @typescript-eslint/no-base-to-string -- such text is ruled out
  isObject(value) && !String(value).includes('[object ') ? String(value) : undefined;

/** The text of a value that the field tidies, as by trimming it. Throws for any other. */
function tidiedText(field: Field, value: unknown): string {
  const encoded = attempt(() => field.encode(value));
  const isCodec =
    encoded !== undefined &&
    !sameOutput(encoded, value) &&
    !sameOutput(encoded, outputFor(field.validator, value));
  const toInput = isCodec ? field.encode : asItIs;
  const input = toInput(value);

  // Its own complaint is the real one. Those about its text would follow from that.
  const isInput = fits(field.inputs, input);
  if (isInput) validate(field.strict ?? field.validator, input);
  const text = toText(input);
  const { value: back, problem } = readField(field, text);
  if (problem) refuse(isInput ? problem.cause : `${problem.cause}. ${USE_A_CODEC}`);

  const isSameType = typeof back === typeof value;
  const isTidied =
    isSameType &&
    typeof value !== 'boolean' &&
    sameOutput(back, outputFor(field.validator, input)) &&
    exactText(field, back, toInput) !== undefined;
  if (isTidied) return text;

  const shown = isSameType ? attempt(() => toText(back)) : `a ${typeof back}`;
  const cause = `would read back as ${shown ?? 'another value'}`;
  const isUnchanged = sameOutput(outputFor(field.validator, value), value);
  return refuse(isUnchanged ? cause : `${cause}. ${USE_A_CODEC}`);
}

/** The text that reads back as a value, or as its tidied form. It throws if there is none. */
export const writeField = (field: Field, value: unknown): string =>
  exactText(field, value, asItIs) ??
  exactText(field, value, field.encode) ??
  exactText(field, value, asString) ??
  tidiedText(field, value);
