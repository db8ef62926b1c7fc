import { standardSchema, type StandardSchema } from '../parsers/standard-schema.js';
import { choicesOf, unionOf, UNKNOWN, type Description, type Input } from './input.js';

/** A type as ArkType's `json` gives it: a name, a union, or an object of its constraints. */
type Json = string | Json[] | Constraints;

interface Constraints {
  domain?: string | Constraints;
  proto?: string | Constraints;
  unit?: unknown;
  divisor?: unknown;
  branches?: Json[];
  in?: Json;
  morphs?: Json[];
  sequence?: Json | Tuple;
  required?: { key: string; value: Json }[];
  optional?: { key: string; value: Json }[];
  index?: { value: Json }[];
}

interface Tuple {
  prefix?: Json[];
  optionals?: Json[];
  variadic?: Json;
}

interface ArkType extends StandardSchema {
  json: Json;
  /** The parts of a pipe. Version 2 keeps the first apart. */
  inner: { in?: ArkType; morphs?: ArkType[] };
  props: { key: string; value: ArkType; default?: unknown }[];
}

const KINDS = ['string', 'number', 'boolean', 'bigint', 'date'] as const;

/** A name that has a description is one level deeper. */
function nameOf({ proto, domain }: Constraints): string | undefined {
  const name = proto ?? domain;
  return typeof name === 'object' ? nameOf(name) : name;
}

function inputsOfUnit(unit: unknown): Input[] {
  if (unit === 'undefined') return [];
  // JSON has no bigint, so `1n` may be one, or may be text.
  const isBigint = typeof unit === 'string' && /^-?\d+n$/.test(unit);
  return choicesOf(isBigint ? [unit, BigInt(0)] : [unit]);
}

function inputsOfSequence(sequence: Json | Tuple = {}): Input[] {
  const { prefix = [], optionals = [], variadic } = sequence as Tuple;
  const places = [...prefix, ...optionals];
  return places.length
    ? [{ kind: 'object', child: (key) => inputsIn(places[+key] ?? variadic) }]
    : [{ kind: 'list', child: () => inputsIn(variadic ?? (sequence as Json)) }];
}

/** A pipe that starts with a function may take anything, but what it leads to is a good guess. */
function inputsOfPipe([first, ...rest]: Json[]): Input[] {
  const inputs = inputsIn(first);
  return inputs === UNKNOWN && rest.length ? [...UNKNOWN, ...inputsOfPipe(rest)] : inputs;
}

function inputsIn(json: Json | undefined): Input[] {
  if (json === undefined) return [];
  if (Array.isArray(json)) return unionOf(json.map(inputsIn));
  const type: Constraints = typeof json === 'string' ? { domain: json } : json;
  if (type.morphs) return inputsOfPipe(type.in ? [type.in] : type.morphs);
  if (type.branches) return inputsIn(type.branches);
  if ('unit' in type) return inputsOfUnit(type.unit);

  const name = nameOf(type);
  if (name === 'Array') return inputsOfSequence(type.sequence);
  if (name === 'object') {
    const fields = [...(type.required ?? []), ...(type.optional ?? [])];
    const fieldFor = (key: string): Json | undefined =>
      (fields.find((field) => field.key === key) ?? type.index?.[0])?.value;
    return [{ kind: 'object', child: (key) => inputsIn(fieldFor(key)) }];
  }
  const kind = KINDS.find((kind) => kind === name?.toLowerCase());
  return kind ? [{ kind: type.divisor ? 'integer' : kind }] : UNKNOWN;
}

/** A default belongs to ArkType's object, and we need it on the field. */
function withDefault(field: ArkType, fallback: unknown): StandardSchema {
  const absent = (): unknown =>
    typeof fallback === 'function' ? (fallback as () => unknown)() : fallback;
  const { vendor, validate } = field['~standard'];
  const schema = standardSchema(
    (value) => validate(value === undefined ? absent() : value),
    vendor,
  );
  return Object.assign(schema, { json: field.json, inner: field.inner });
}

const fieldsOf = ({ props }: ArkType): Description['fields'] =>
  Object.fromEntries(
    props.map((prop) => [
      prop.key,
      'default' in prop ? withDefault(prop.value, prop.default) : prop.value,
    ]),
  );

export function describeArkType(validator: ArkType): Description {
  const { in: first, morphs = [] } = validator.inner ?? {};
  const [start = validator, ...steps] = first ? [first, ...morphs] : morphs;
  // `narrow` on an object with defaults is a pipe, whose later steps only check.
  const keepsFields = steps.every(({ json }) => Object.keys(json ?? {}).join() === 'predicate');
  const name = nameOf((start.json ?? {}) as Constraints);
  const isUnion = Array.isArray(start.json) || !!(start.json as Constraints | undefined)?.branches;
  return {
    inputs: inputsIn(validator.json),
    fields: name === 'object' && keepsFields ? fieldsOf(start) : undefined,
    obstacle: isUnion ? 'union' : /^(Set|Map)$/.test(name ?? '') ? 'collection' : undefined,
  };
}
