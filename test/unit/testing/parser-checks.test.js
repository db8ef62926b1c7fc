// @vitest-environment node
import { expect, test } from 'vitest';
import { createParser, parseAsInteger, parseAsNativeArrayOf } from 'tracked-params';
import {
  isParserBijective,
  testParseThenSerialize,
  testSerializeThenParse,
} from 'tracked-params/testing';

const lossy = createParser({ parse: Number, serialize: (value) => value.toFixed(1) });

test('a sound parser passes', () => {
  expect(isParserBijective(parseAsInteger, '7', 7)).toBe(true);
  expect(isParserBijective(parseAsNativeArrayOf(parseAsInteger), ['1', '2'], [1, 2])).toBe(true);
});

test('an unsound one throws what went wrong', () => {
  expect(() => testSerializeThenParse(lossy, 1.25)).toThrow('1.25 reads back as 1.3');
  expect(() => testParseThenSerialize(lossy, '1')).toThrow('written "1.0", not "1"');
  expect(() => testParseThenSerialize(parseAsInteger, 'x')).toThrow('not an integer');
  expect(() => isParserBijective(parseAsInteger, '7', 8)).toThrow('written "8", not "7"');
});
