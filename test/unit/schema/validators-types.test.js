// @vitest-environment node
// A value has the type that TypeScript gives it. Fields are generated as code, which is both
// compiled and run.
import { type } from 'arktype';
import fc from 'fast-check';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { z as z3 } from 'zod-3';
import { createLoader, defineSchema } from 'tracked-params/server';
import { compile } from '../types/compile.js';

const VALUES = { string: "'tea'", number: '5', boolean: 'true' };
const LINKS = ['', '?k=', '?k=tea', '?k=7', '?k=false', '?k=null', '?k=a&k=b', '?k={'];

const zod = (z) => ({
  leaves: (kind) => [
    `${z}.${kind}()`,
    `${z}.coerce.${kind}()`,
    `${z}.preprocess((it) => it, ${z}.${kind}())`,
    `${z}.${kind}().refine((it) => String(it).length > 2)`,
  ],
  wrappers: [
    (field) => `${field}.optional()`,
    (field) => `${field}.nullable()`,
    (field) => `${field}.readonly()`,
    (field) => `${field}.transform((it) => it)`,
    (field, value) => `${field}.default(${value})`,
    (field, value) => `${field}.catch(${value})`,
  ],
  object: (field) => `${z}.object({ k: ${field} })`,
});

const languages = {
  'Zod 4': zod('z'),
  'Zod 3': zod('z3'),
  Valibot: {
    leaves: (kind) => [
      `v.${kind}()`,
      `v.pipe(v.unknown(), v.transform(${kind[0].toUpperCase() + kind.slice(1)}))`,
      `v.pipe(v.unknown(), v.${kind}())`,
      `v.pipe(v.${kind}(), v.check((it) => String(it).length > 2))`,
    ],
    wrappers: [
      ...['optional', 'exactOptional', 'nullable', 'nullish', 'undefinedable'].flatMap((name) => [
        (field) => `v.${name}(${field})`,
        (field, value) => `v.${name}(${field}, ${value})`,
      ]),
      (field, value) => `v.fallback(${field}, ${value})`,
      (field) => `v.pipe(${field}, v.transform((it) => it))`,
    ],
    object: (field) => `v.object({ k: ${field} })`,
  },
  ArkType: {
    leaves: (kind) => [`type('${kind}')`, `type('${kind}').pipe((it) => it)`],
    wrappers: [(field) => `${field}.or('null')`, (field) => `${field}.or('undefined')`],
    object: (field, value, form) =>
      [
        `type({ k: ${field} })`,
        `type({ 'k?': ${field} })`,
        `type({ k: ${field}.default(${value}) })`,
        `type({ k: ${field}.default(${value}) }).narrow(() => true)`,
      ][form],
  },
};

function casesOf({ leaves, wrappers, object }) {
  const parts = fc.record({
    kind: fc.constantFrom(...Object.keys(VALUES)),
    leaf: fc.nat(3),
    layers: fc.array(fc.constantFrom(...wrappers), { maxLength: 3 }),
    form: fc.nat(3),
  });
  const numRuns = Number(process.env.RUNS ?? 80);
  return fc.sample(parts, { numRuns }).map(({ kind, leaf, layers, form }) => {
    const first = leaves(kind)[leaf % leaves(kind).length];
    const field = layers.reduce((inner, wrap) => wrap(inner, VALUES[kind]), first);
    return { kind, code: object(field, VALUES[kind], form) };
  });
}

const HEAD = `import { type } from 'arktype'; import * as v from 'valibot'; import { z } from 'zod'; import { z as z3 } from 'zod-3'; import { createLoader, defineSchema } from 'tracked-params/server';`;

test.each(Object.entries(languages))('%s: a value has its type', (_, language) => {
  const cases = casesOf(language);
  // Each case has three lines: its value, its type with null, and its type without.
  const lines = cases.flatMap(({ kind, code }, at) => [
    `const value${at} = createLoader(defineSchema(${code}))('').k;`,
    `value${at} satisfies ${kind} | null;`,
    `value${at} satisfies ${kind};`,
  ]);
  const path = 'test/unit/schema/.examples/fields.ts';
  const errors = compile({ [path]: [HEAD, ...lines].join('\n') }).errorsIn(path);
  const fails = (at, offset) => errors.some(({ line }) => line === 2 + 3 * at + offset);

  const wrong = [];
  let neverNull = 0;
  for (const [at, { kind, code }] of cases.entries()) {
    if (fails(at, 0) || fails(at, 1)) wrong.push(`${code} is not typed as a ${kind}`);
    const isNullable = fails(at, 2);
    if (!isNullable) neverNull++;
    const definition = new Function('z', 'z3', 'v', 'type', `return ${code}`)(z, z3, v, type);
    const load = createLoader(defineSchema(definition), { onInvalid() {} });
    for (const link of LINKS) {
      const { k } = load(link);
      if (k === null ? !isNullable : typeof k !== kind) wrong.push(`${code} at "${link}" is ${k}`);
    }
  }
  expect(wrong).toEqual([]);
  expect(neverNull).toBeGreaterThan(5);
});
