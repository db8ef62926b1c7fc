import type { KeyOptions } from './options.js';
import type { AnyParser, ParserMap } from './types.js';

/** A schema, and how its keys are named in the URL. */
export interface Mapping extends KeyOptions {
  schema: ParserMap;
}

/** A property that is the object's own, so that `constructor` is a name like any other. */
export const own = <T>(object: Record<string, T> | undefined, name: string): T | undefined =>
  object && Object.prototype.hasOwnProperty.call(object, name) ? object[name] : undefined;

export const parserOf = ({ schema }: Mapping, name: string): AnyParser | undefined =>
  own(schema, name);

/** The URL's names for a key of the schema: the current one, then its aliases. */
export function urlKeysOf(mapping: Mapping, name: string): string[] {
  const { urlKeys, prefix } = mapping;
  const keys = [own(urlKeys, name) ?? name].concat(parserOf(mapping, name)?.aliases ?? []);
  return prefix ? keys.map((key) => prefix + key) : keys;
}
