export { createMultiParser, createParser } from './parsers/create-parser.js';
export {
  debounce,
  defaultRateLimit,
  throttle,
  type HistoryOptions,
  type LimitUrlUpdates,
} from '../store/options.js';
export type {
  HookOptions,
  KeyOptions,
  Options,
  ParserOptions,
  TrackOption,
  UrlKeys,
} from './options.js';
export { defineParsers, defineSchema } from './defining/define-schema.js';
export {
  parseAsBoolean,
  parseAsFlag,
  parseAsNumberLiteral,
  parseAsStringEnum,
  parseAsStringLiteral,
} from './parsers/choices.js';
export {
  parseAsCalendarDate,
  parseAsIsoDate,
  parseAsIsoDateTime,
  parseAsTimestamp,
} from './parsers/dates.js';
export { parseAsArrayOf, parseAsNativeArrayOf } from './parsers/lists.js';
export { nullable } from './parsers/nullable.js';
export { parseAsFloat, parseAsHex, parseAsIndex, parseAsInteger } from './parsers/numbers.js';
export { parseAsRange, type QueryRange } from './parsers/range.js';
export { parseAsString } from './parsers/string.js';
export { parseAsJson } from './parsers/validated.js';
export { parseAsSchema } from './defining/parsers-of.js';
export type {
  GenericParser,
  GenericParserBuilder,
  inferParserType,
  InvalidValue,
  MultiParser,
  MultiParserBuilder,
  Nullable,
  ParserMap,
  ParserMethods,
  ParserWithOptionalDefault,
  Patch,
  SingleParser,
  SingleParser as Parser,
  SingleParserBuilder,
  SingleParserBuilder as ParserBuilder,
  Values,
} from './types.js';
export type { StandardSchema } from './parsers/standard-schema.js';
