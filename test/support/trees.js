// Recursive validators in each library, from one description: a union of branches, and a leaf.
// A branch is `{ op?, key, isList }`. Its `op` is a literal, and its `key` holds the next level.
import { scope } from 'arktype';
import { Schema } from 'effect';
import * as v from 'valibot';
import { z as zod4 } from 'zod';
import * as zodMini from 'zod/mini';
import { z as zod3 } from 'zod-3';

/** @param t The words that Zod and Valibot share, and the others under one name. */
const withLazy = (t) => (branches, leaf) => {
  const tree = t.lazy(() => members);
  const members = t.union([
    ...branches.map(({ op, key, isList }) =>
      t.object({ ...(op && { op: t.literal(op) }), [key]: isList ? t.array(tree) : tree }),
    ),
    t.object({ is: t[leaf]() }),
  ]);
  return tree;
};

const withEffect = withLazy({
  lazy: Schema.suspend,
  union: Schema.Union,
  object: Schema.Struct,
  literal: Schema.Literal,
  array: Schema.Array,
  string: () => Schema.String,
  number: () => Schema.Number,
});

function withArkType(branches, leaf) {
  const members = Object.fromEntries(
    branches.map(({ op, key, isList }, at) => [
      `branch${at}`,
      { ...(op && { op: `'${op}'` }), [key]: isList ? 'tree[]' : 'tree' },
    ]),
  );
  const tree = [...Object.keys(members), 'leaf'].join('|');
  return scope({ ...members, leaf: { is: leaf === 'date' ? 'Date' : leaf }, tree }).export().tree;
}

const ALL_LEAVES = ['string', 'number', 'date', 'bigint'];

export const treeLibraries = {
  'Zod 4': { treeOf: withLazy(zod4), leaves: ALL_LEAVES },
  'Zod Mini': { treeOf: withLazy(zodMini), leaves: ALL_LEAVES },
  'Zod 3': { treeOf: withLazy(zod3), leaves: ALL_LEAVES },
  Valibot: { treeOf: withLazy(v), leaves: ALL_LEAVES },
  ArkType: { treeOf: withArkType, leaves: ALL_LEAVES },
  Effect: {
    treeOf: (...args) => Schema.toStandardSchemaV1(withEffect(...args)),
    leaves: ['string', 'number'],
  },
};

export const AND_OR = ['and', 'or'].map((op) => ({ op, key: 'of', isList: true }));

/** A value that goes through these branches, from the leaf outwards. */
export const nest = (branches, is) =>
  branches.reduce(
    (inner, { op, key, isList }) => ({ ...(op && { op }), [key]: isList ? [inner] : inner }),
    { is },
  );

/** The text of a tree whose innermost list has these items. */
export const treeText = (levels, items, op = 'or') =>
  `{${op ? `"op":"${op}",` : ''}"of":[`.repeat(levels) + items.join() + ']}'.repeat(levels);
