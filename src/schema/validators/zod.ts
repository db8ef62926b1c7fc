import { cached } from '../../runtime/cached.js';
import { own } from '../keys/url-keys.js';
import { outputFor, type StandardSchema } from '../parsers/standard-schema.js';
import { choicesOf, unionOf, UNKNOWN, type Description, type Input } from './input.js';

/** A validator's definition, in the words of Zod 4. */
interface Def
  extends
    Partial<Record<'innerType' | 'in' | 'out' | 'left' | 'right' | 'element', Zod>>,
    Partial<Record<'rest' | 'catchall' | 'valueType', Zod>>,
    Partial<Record<'checks' | 'options' | 'items', Zod[]>> {
  type: string;
  format?: string;
  shape?: Record<string, Zod>;
  getter?(): Zod;
  catchValue?(context: object): unknown;
  /** A function in Zod 3. */
  defaultValue?: unknown;
  fn?: object;
  transform?: object;
}

/** `_zod` is what Zod 4 and Zod Mini offer to the authors of libraries. Zod 3 has only `_def`. */
export interface Zod extends StandardSchema, Pick<Def, 'shape'> {
  _zod?: { def: Def; values?: Set<unknown>; run(payload: object, how: object): { value: unknown } };
  _def: Omit<Def, 'type'> &
    Partial<Record<'type' | 'schema', Zod>> & {
      typeName: string;
      effect?: { type: string };
      value?: unknown;
      values?: Record<string, unknown>;
    };
  isInt?: boolean;
  encode?(value: unknown): unknown;
}

const PREPROCESS = { _zod: { def: { type: 'transform' } } } as Zod;

function defOf({ _zod, _def: def, shape, isInt }: Zod): Def {
  if (_zod) return _zod.def;
  const type = def.effect?.type ?? def.typeName.replace(/^Zod(Native|Discriminated)?/, '');
  if (type === 'preprocess') return { type: 'pipe', in: PREPROCESS, out: def.schema };
  if (type === 'transform') return { type: 'pipe', in: def.schema };
  if (type === 'refinement' || type === 'Branded') {
    return { type: 'readonly', innerType: def.schema ?? def.type };
  }
  const format = isInt ? 'int' : '';
  return { ...def, type: type.toLowerCase(), element: def.type, checks: [], shape, format };
}

/** The values of an enum or a literal. A numeric enum also maps each number back to its name. */
function valuesOf({ _zod, _def: def }: Zod): unknown[] {
  if (_zod) return [...(_zod.values ?? [])];
  const { values = { only: def.value } } = def;
  const isName = (value: unknown): boolean => typeof own(values, value as string) === 'number';
  return Object.values(values).filter((value) => !def.values || !isName(value));
}

/** A validator, and then those that its wrappers, such as `optional` or a pipe, give its input to. */
function layersOf(validator: Zod): Zod[] {
  const def = defOf(validator);
  const inner = def.innerType ?? def.in ?? def.getter?.();
  return inner ? [validator, ...layersOf(inner)] : [validator];
}

const isInteger = ({ format = '', checks }: Def): boolean =>
  /int/.test(format) || !!checks?.map(defOf).some(isInteger);

// A recursive type then leads back to the very same inputs.
const knownInputs = /* @__PURE__ */ cached(findInputs);

const inputsOf = (validator: Zod | null | undefined): Input[] =>
  validator ? knownInputs(validator) : [];

function findInputs(validator: Zod): Input[] {
  const [core, wrapper] = layersOf(validator).reverse();
  const def = defOf(core!);
  switch (def.type) {
    case 'string':
    case 'boolean':
    case 'bigint':
    case 'date':
      return [{ kind: def.type }];
    case 'template_literal':
      return [{ kind: 'string' }];
    case 'number':
      return [{ kind: isInteger(def) ? 'integer' : 'number' }];
    case 'enum':
    case 'literal':
    case 'null':
    case 'undefined':
      return choicesOf(valuesOf(core!));
    case 'union':
    case 'intersection':
      return unionOf((def.options ?? [def.left, def.right]).map(inputsOf));
    case 'array': {
      const strictItem = (): StandardSchema | undefined =>
        def.element && describeZod(def.element).fallback?.strict;
      return [{ kind: 'list', child: () => inputsOf(def.element), strictItem }];
    }
    case 'tuple':
      return [{ kind: 'object', child: (key) => inputsOf(def.items![+key] ?? def.rest) }];
    case 'object':
    case 'record': {
      const others = def.catchall ?? def.valueType;
      return [{ kind: 'object', child: (key) => inputsOf(own(def.shape, key) ?? others) }];
    }
    case 'transform':
      // `preprocess` may take anything, but what it leads to is a good guess.
      return [...UNKNOWN, ...inputsOf(wrapper && defOf(wrapper).out)];
    default:
      return UNKNOWN;
  }
}

const isAsync = ({ fn, transform, checks = [], out }: Def): boolean =>
  (fn ?? transform)?.constructor.name === 'AsyncFunction' ||
  [...checks, ...(out ? [out] : [])].map(defOf).some(isAsync);

function obstacleIn(defs: Def[]): Description['obstacle'] {
  const { type } = defs[defs.length - 1]!;
  if (defs.some(isAsync)) return 'async';
  if (type === 'set' || type === 'map') return 'collection';
  if (type === 'union' || type === 'intersection') return 'union';
}

/** The fallback of the innermost `catch`, which is the first to answer. A later step may transform it. */
function fallbackOf(validator: Zod, defs: Def[]): Description['fallback'] {
  const at = defs.map(({ type }) => type).lastIndexOf('catch');
  if (at < 0) return undefined;
  function value(): unknown {
    const caught = defs[at]!.catchValue!({ issues: [], error: { issues: [] } });
    return defs.slice(0, at).some((def) => def.in) ? outputFor(validator, caught) : caught;
  }
  return { value, strict: defs[at]!.innerType! };
}

export function describeZod(validator: Zod): Description {
  const defs = layersOf(validator).map(defOf);
  return {
    inputs: inputsOf(validator),
    fields: defs.find(({ type }) => type !== 'readonly')!.shape,
    obstacle: obstacleIn(defs),
    // Zod 3 checks a default, and may refuse it.
    declaredDefault() {
      const value = defs.find((def) => 'defaultValue' in def)?.defaultValue;
      return typeof value === 'function' ? (value as () => unknown)() : value;
    },
    fallback: fallbackOf(validator, defs),
    // Zod Mini's `encode` is an import, and not a method. Zod 3 has none.
    encode: (value) =>
      validator.encode
        ? validator.encode(value)
        : validator._zod?.run({ value, issues: [] }, { direction: 'backward', async: false }).value,
  };
}
