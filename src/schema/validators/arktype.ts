import { cached } from '../../runtime/cached.js';
import { standardSchema, type StandardSchema } from '../parsers/standard-schema.js';
import { choicesOf, unionOf, UNKNOWN, type Description, type Input } from './input.js';

/** A type as ArkType's `json` gives it: a name, a union, or an object of its constraints. */
type Json = string | Json[] | Constraints;

interface Constraints {
  domain?: string | Constraints;
  proto?: string | Constraints;
  unit?: unknown;
  /** The name of a type in a recursive scope. As a part of another type, that name stands alone. */
  reference?: string;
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
  defaultables?: [type: Json, fallback: unknown][];
  optionals?: Json[];
  variadic?: Json;
  postfix?: Json[];
}

/** A type, or one of its parts. Only these tell what a name stands for, or that a text is a date. */
interface Node {
  json: Json;
  references?: Node[];
  resolution?: Node;
  unit?: unknown;
}

interface ArkType extends StandardSchema {
  json: Json;
  internal?: Node;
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

function inputsOfUnit(unit: unknown, { references = [] }: Node): Input[] {
  if (unit === 'undefined') return [];
  const isDate = references.some((it) => it.unit instanceof Date && it.unit.toJSON() === unit);
  if (isDate) return [{ kind: 'date' }];
  // JSON has no bigint, so `1n` may be one, or may be text.
  const isBigint = typeof unit === 'string' && /^-?\d+n$/.test(unit);
  return choicesOf(isBigint ? [unit, BigInt(0)] : [unit]);
}

function inputsOfName(name: string, { references = [] }: Node): Input[] {
  const alias = references.find(({ json }) => (json as Constraints).reference === name);
  return alias?.resolution ? inputsOfNode(alias.resolution) : UNKNOWN;
}

function inputsOfSequence(sequence: Json | Tuple = {}, node: Node): Input[] {
  const {
    prefix = [],
    defaultables = [],
    optionals = [],
    variadic,
    postfix = [],
  } = sequence as Tuple;
  const places = [...prefix, ...defaultables.map(([type]) => type), ...optionals];
  const isList = !prefix.length && !optionals.length;
  const rest = variadic ?? (isList ? (sequence as Json) : undefined);
  function child(key: string, length?: number): Input[] {
    // The items of a list with commas come with no length, and so with no place of their own.
    if (length === undefined) return inputsIn(rest, node);
    return inputsIn(places[+key] ?? postfix[+key - length + postfix.length] ?? rest, node);
  }
  const hasPlaces = places.length + postfix.length > 0;
  return [isList ? { kind: 'list', child, hasPlaces } : { kind: 'object', child }];
}

/** A pipe that starts with a function may take anything, but what it leads to is a good guess. */
function inputsOfPipe([first, ...rest]: Json[], node: Node): Input[] {
  const inputs = inputsIn(first, node);
  return inputs === UNKNOWN && rest.length ? [...UNKNOWN, ...inputsOfPipe(rest, node)] : inputs;
}

/** @param node The type that this JSON is a part of. */
function inputsIn(json: Json | undefined, node: Node): Input[] {
  if (json === undefined) return [];
  if (Array.isArray(json)) return unionOf(json.map((member) => inputsIn(member, node)));
  if (typeof json === 'string' && json.startsWith('$')) return inputsOfName(json, node);
  const type: Constraints = typeof json === 'string' ? { domain: json } : json;
  if (type.reference) return inputsOfName(type.reference, node);
  if (type.morphs) return inputsOfPipe(type.in ? [type.in] : type.morphs, node);
  if (type.branches) return inputsIn(type.branches, node);
  if ('unit' in type) return inputsOfUnit(type.unit, node);

  const name = nameOf(type);
  if (name === 'Array') return inputsOfSequence(type.sequence, node);
  if (name === 'object') {
    const fields = [...(type.required ?? []), ...(type.optional ?? [])];
    const fieldFor = (key: string): Json | undefined =>
      (fields.find((field) => field.key === key) ?? type.index?.[0])?.value;
    return [{ kind: 'object', child: (key) => inputsIn(fieldFor(key), node) }];
  }
  const kind = KINDS.find((kind) => kind === name?.toLowerCase());
  return kind ? [{ kind: type.divisor ? 'integer' : kind }] : UNKNOWN;
}

// A recursive type then leads back to the very same inputs.
const inputsOfNode = /* @__PURE__ */ cached((node: Node): Input[] => inputsIn(node.json, node));

/** A default belongs to ArkType's object, and we need it on the field. */
function withDefault(field: ArkType, fallback: unknown): StandardSchema {
  const absent = (): unknown =>
    typeof fallback === 'function' ? (fallback as () => unknown)() : fallback;
  const { vendor, validate } = field['~standard'];
  const schema = standardSchema(
    (value) => validate(value === undefined ? absent() : value),
    vendor,
  );
  return Object.assign(schema, { json: field.json, inner: field.inner, internal: field.internal });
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
    inputs: inputsOfNode(validator.internal ?? validator),
    fields: name === 'object' && keepsFields ? fieldsOf(start) : undefined,
    obstacle: isUnion ? 'union' : /^(Set|Map)$/.test(name ?? '') ? 'collection' : undefined,
  };
}
