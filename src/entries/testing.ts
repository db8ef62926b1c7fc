export {
  isParserBijective,
  testParseThenSerialize,
  testSerializeThenParse,
} from '../testing/parser-checks.js';
export { QueryTestingProvider, withQueryTesting } from '../testing/provider.js';
export type { OnUrlUpdateFunction, UrlUpdateEvent } from '../testing/url-update.js';
