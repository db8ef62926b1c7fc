import * as p from 'tracked-params/testing';

const parser = { parse: Number, serialize: String };

export const wrapper = p.withQueryTesting({ searchParams: undefined });
export const checks = [
  p.isParserBijective(parser, '1', 1),
  p.testParseThenSerialize(parser, '1'),
  p.testSerializeThenParse(parser, 1),
];
