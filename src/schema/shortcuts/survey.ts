// Finds the places in a validator of Zod or Valibot where work can pile up.
import { cached } from '../../runtime/cached.js';
import { attempt } from '../../runtime/callbacks.js';
import { isObject } from '../data/compare.js';

type Definition = Record<string, unknown>;

/** A validator, or one of its parts. Zod 4 has `_zod`, Zod 3 has `_def`, and Valibot has neither. */
export interface Node extends Definition {
  '~standard': {
    vendor: string;
    validate(value: unknown): { issues?: unknown } | Promise<unknown>;
  };
  _zod?: { def: Definition; innerType?: unknown };
  _def?: Definition;
}

export interface Survey {
  /** Its unions and lists, and its `lazy` parts, which may build new ones for each value. */
  nodes: Node[];
  isRecursive: boolean;
  /** Whether a fallback is a function of what failed, and so must see all of that. */
  readsIssues: boolean;
  /** Whether it has a step of the app's own, which could change an output in place. */
  hasTransform: boolean;
}

// Where the three libraries keep a validator's parts, besides an object's fields.
const PARTS = [
  ...['options', 'items', 'rest', 'left', 'right', 'in', 'out', 'pipe'],
  ...['innerType', 'wrapped', 'schema', 'type', 'element', 'item'],
  ...['catchall', 'valueType', 'value'],
];
// Only a function that makes new validators for each level leads this far.
const MAX_PATH = 300;

export const definitionOf = (node: Node): Definition => node._zod?.def ?? node._def ?? node;

const isNode = (part: unknown): part is Node => isObject(part) && '~standard' in part;

function typeOf(node: Node): string {
  const { typeName, type, kind } = definitionOf(node);
  return kind === 'transformation' ? 'transform' : String(typeName ?? type);
}

/** The validator of a list's items, if this is a list. */
export function itemOf(node: Node): Node | undefined {
  const { element, item, type } = definitionOf(node);
  return [element, item, type].find((part) => isNode(part) && /array$/i.test(typeOf(node))) as Node;
}

function readsIssues(node: Node): boolean {
  const { catchValue, fallback = catchValue } = definitionOf(node);
  return typeof fallback === 'function' && fallback.length > 0;
}

/** @param call Gives what a function returns, or else the part itself. */
function partsOf(node: Node, call: (part: unknown) => unknown): Node[] {
  const definition = definitionOf(node);
  const fields = call(definition.shape ?? definition.entries) ?? {};
  // Zod 4 calls a getter once, and keeps the answer.
  const target = node._zod ? node._zod.innerType : call(definition.getter);
  const parts: unknown[] = [target, ...Object.values(fields as Definition)];
  return [...parts, ...PARTS.flatMap((name) => definition[name])].filter(
    (part): part is Node => isNode(part) || (part as Node | undefined)?.kind === 'transformation',
  );
}

function search(validator: Node): Survey | false {
  const seen = new Set<Node>();
  const path = new Set<Node>();
  let isRecursive = false;
  // A wrapper may copy a lazy's getter, which may build that wrapper again each time that it is called.
  const resultOf = cached((getter: () => unknown) => attempt(getter));
  const call = (part: unknown): unknown =>
    typeof part === 'function' ? resultOf(part as () => unknown) : part;

  /** Whether all below a node could be seen. */
  function visit(node: Node): boolean {
    isRecursive ||= path.has(node);
    if (seen.has(node)) return true;
    seen.add(node);
    path.add(node);
    return path.size < MAX_PATH && partsOf(node, call).every(visit) && path.delete(node);
  }

  if (!visit(validator)) return false;
  const ofType = (type: RegExp): Node[] => [...seen].filter((node) => type.test(typeOf(node)));
  return {
    nodes: ofType(/^(Zod)?(union|array|lazy)$/i),
    isRecursive,
    readsIssues: [...seen].some(readsIssues),
    hasTransform: ofType(/^(transform|pipe|ZodEffects)$/).length > 0,
  };
}

/** It is `false` for a validator that we cannot look into, or that has no end. */
export const surveyOf = /* @__PURE__ */ cached(
  (validator: Pick<Node, '~standard'>): Survey | false =>
    /^(zod|valibot)$/.test(validator['~standard'].vendor) &&
    (attempt(() => search(validator)) ?? false),
);
