// @vitest-environment node
import * as valibot from 'valibot';
import * as oldestValibot from 'valibot-1.0';
import { describe, expect, test } from 'vitest';
import { z as zod4 } from 'zod';
import * as zodMini from 'zod/mini';
import { z as zod3 } from 'zod-3';
import { z as oldestZod3 } from 'zod-3.24';
import { z as oldestZod4 } from 'zod-4.0';
import * as p from 'tracked-params/server';
import { readLink } from '../../support/links.js';
import { treeText } from '../../support/trees.js';

const fromZod = (z) => ({
  ...z,
  caught: (inner, value) => inner.catch(value),
  changed: (inner, change) => inner.transform(change),
  orElse: (inner, value) => inner.default(value),
});

const fromValibot = (v) => ({
  ...v,
  caught: v.fallback,
  changed: (inner, change) => v.pipe(inner, v.transform(change)),
  orElse: v.optional,
});

const libraries = {
  'Zod 3.24': fromZod(oldestZod3),
  'Zod 3': fromZod(zod3),
  'Zod 4.0': fromZod(oldestZod4),
  'Zod 4': fromZod(zod4),
  'Zod Mini': {
    ...zodMini,
    caught: zodMini.catch,
    changed: (inner, change) => zodMini.pipe(inner, zodMini.transform(change)),
    orElse: zodMini._default,
  },
  'Valibot 1.0': fromValibot(oldestValibot),
  Valibot: fromValibot(valibot),
};

const LEAF = '{"is":"tea"}';
const times = (count, item) => Array(count).fill(item);

/** A plain union, built inside `lazy`, whose three members check `of` before they look at `op`. */
function filterIn(t, listOf = t.array) {
  const counts = { leaves: 0 };
  const is = t.changed(t.unknown(), (value) => (counts.leaves++, value));
  const tree = t.lazy(() =>
    t.union([
      ...['and', 'not', 'or'].map((op) => t.object({ of: listOf(tree), op: t.literal(op) })),
      t.object({ is: t.pipe?.(is, t.string()) ?? is.pipe(t.string()) }),
    ]),
  );
  return { tree, counts };
}

const read = (parser, k) => readLink(parser, { k });

describe.each(Object.entries(libraries))('a plain union in %s', (name, t) => {
  test.each([
    ['parseAsSchema', p.parseAsSchema],
    ['parseAsJson', p.parseAsJson],
    ['a fallback', (tree) => p.parseAsSchema(t.caught(tree, { is: 'none' }))],
  ])('checks each leaf of six wide levels once, with %s', (_, parserOf) => {
    const { tree, counts } = filterIn(t);
    const parser = parserOf(tree);
    const text = treeText(6, times(600, LEAF));
    counts.leaves = 0;
    expect(read(parser, text)).toEqual({ value: JSON.parse(text), reports: [] });
    expect(counts.leaves).toBe(600);
  });

  test('stops soon after the first of many bad leaves', () => {
    const { tree, counts } = filterIn(t);
    const parser = p.parseAsSchema(t.caught(tree, { is: 'none' }));
    const { value, reports } = read(parser, treeText(2, times(800, '{"is":1}')));
    expect([value, reports.length]).toEqual([{ is: 'none' }, 1]);
    expect(counts.leaves).toBeLessThan(20);
  });

  test('gives each bad leaf its own fallback', () => {
    const { tree } = filterIn(t, (item) => t.array(t.caught(item, () => ({ is: 'none' }))));
    const { value } = read(p.parseAsSchema(tree), treeText(6, [...times(50, 1), LEAF]));
    expect(value).toEqual(JSON.parse(treeText(6, [...times(50, '{"is":"none"}'), LEAF])));
  });

  // This one shares outputs between members by itself.
  test.skipIf(/^Zod (4|Mini)$/.test(name))('forgets an output that a failed member changed', () => {
    const mark = (node) => Object.assign(node, { marks: (node.marks ?? 0) + 1 });
    const { tree } = filterIn(t, (item) => t.array(t.changed(item, mark)));
    const { value } = read(p.parseAsSchema(tree), treeText(2, [LEAF]));
    expect([value.of[0].marks, value.of[0].of[0].marks]).toEqual([1, 1]);
  });

  test('gives each node its own copy of a default', () => {
    const tree = t.lazy(() => t.object({ of: t.orElse(t.array(tree), []) }));
    const plain = tree['~standard'].validate({ of: [{}, {}] }).value;
    const { value } = read(p.parseAsSchema(tree), '{"of":[{},{}]}');
    expect(value.of[0].of === value.of[1].of).toBe(plain.of[0].of === plain.of[1].of);
  });

  test('shows all issues to a fallback that asks', () => {
    const list = t.caught(t.array(t.number()), (failure) => [
      (failure.error ?? failure).issues.length,
    ]);
    const { value } = read(p.parseAsJson(list), JSON.stringify(times(200, 'x')));
    expect(value).toEqual([200]);
  });

  test('is left as it was, even after a check has thrown', async () => {
    let throws = 0;
    const fail = () => {
      throws++;
      throw new Error('no');
    };
    const { tree } = filterIn(t, (item) => t.changed(t.array(item), fail));
    const text = times(12).reduce((inner) => treeText(1, [inner, ...times(20, LEAF)]), LEAF);
    const { stackTraceLimit } = Error;
    expect(read(p.parseAsJson(tree), text).reports).toHaveLength(1);
    await new Promise((resolve) => setTimeout(resolve));
    expect(throws).toBeLessThan(5);
    expect(Error.stackTraceLimit).toBe(stackTraceLimit);

    const leaf = { is: 1 };
    expect(tree['~standard'].validate(leaf).issues).toBeDefined();
    leaf.is = 'tea';
    expect(tree['~standard'].validate(leaf).value).toEqual(leaf);
  });
});

describe('a function around a plain union', () => {
  function parserOf(wrap) {
    const counts = { nodes: 0 };
    const tree = valibot.lazy(() => (counts.nodes++, members));
    const members = valibot.union([
      ...['and', 'or'].map((op) =>
        valibot.object({ op: valibot.literal(op), of: valibot.array(tree) }),
      ),
      valibot.object({ is: valibot.string() }),
    ]);
    return { counts, parser: p.parseAsJson((value) => valibot.parse(wrap(tree), value)) };
  }

  test('is reported by the first issue of the Zod error that it throws', () => {
    const parser = p.parseAsJson((value) => zod4.array(zod4.string('not text')).parse(value));
    expect(read(parser, '[1,2]').reports[0].cause).toBe('0: not text');
  });

  test('reads six levels, however wide', () => {
    const text = treeText(6, times(780, '{"is":""}'));
    expect(read(parserOf((tree) => tree).parser, text).value).toEqual(JSON.parse(text));
  });

  test('has one limit for all the bad items of a list, and reads the good ones', () => {
    const { parser, counts } = parserOf((tree) => tree);
    const good = treeText(1, [LEAF, LEAF], 'and');
    const k = [...times(60, treeText(11, times(10, 1), '')), good];
    expect(read(p.parseAsNativeArrayOf(parser), k).value).toEqual([JSON.parse(good)]);
    expect(counts.nodes).toBeLessThan(10_000);
  });

  test.each([
    ['that throws', (tree) => tree],
    ['with a fallback', (tree) => valibot.fallback(tree, { is: 'none' })],
  ])('%s checks only some of thousands of bad leaves', (_, wrap) => {
    for (const levels of [2, 6, 11]) {
      const { parser, counts } = parserOf(wrap);
      expect(read(parser, treeText(levels, times(3900, 1))).reports).toHaveLength(1);
      expect(counts.nodes).toBeLessThan(3900);
    }
  });
});
