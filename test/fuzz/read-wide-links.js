// Reads the cases on its input with the built package, and prints which were refused. It is a
// program of its own, so that it can run under a cap on memory.
import { readFileSync } from 'node:fs';
import * as p from '../../dist/node/entries/server.js';
import { treeLibraries, treeText } from '../support/trees.js';

function outputOf(validator, value) {
  const result = validator['~standard'].validate(value);
  return result.issues ? null : result.value;
}

const loaderOf = (schema) => p.createLoader(schema, { onInvalid() {} });

const readers = {
  parseAsSchema: (tree) => loaderOf({ k: p.parseAsSchema(tree) }),
  defineSchema: (tree) => loaderOf(p.defineSchema({ k: tree })),
  parseAsJson: (tree) => loaderOf({ k: p.parseAsJson(tree) }),
  function: (tree) => loaderOf({ k: p.parseAsJson((value) => outputOf(tree, value)) }),
  createStandardSchemaV1(tree) {
    const validator = p.createStandardSchemaV1({ k: p.parseAsSchema(tree) });
    return (link) => outputOf(validator, { k: JSON.parse(link.slice(3)) }) ?? { k: null };
  },
};

for (const { library, reader, ops, levels, leaf, hasOps } of JSON.parse(readFileSync(0, 'utf8'))) {
  const branches = ops.map((op) => ({ op, key: 'of', isList: true }));
  const load = readers[reader](treeLibraries[library].treeOf(branches, 'string'));
  const textOf = (count) => treeText(levels, Array(count).fill(leaf), hasOps && ops.at(-1));
  const count = Math.floor((7997 - textOf(0).length) / (leaf.length + 1));
  console.log(load(`?k=${textOf(count)}`).k === null ? 'refused' : 'read');
}
