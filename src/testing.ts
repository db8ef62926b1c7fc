export {
  isParserBijective,
  testParseThenSerialize,
  testSerializeThenParse,
} from './testing/parser-checks.js';
export {
  QueryTestingProvider,
  withQueryTesting,
  type OnUrlUpdateFunction,
  type UrlUpdateEvent,
} from './testing/provider.js';
