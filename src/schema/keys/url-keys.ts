import type { Subscription } from '../../tracking/subscription.js';
import type { LinkFormat } from '../format.js';
import type { KeyOptions } from '../options.js';
import { askForDefault } from '../parsers/changing-default.js';
import type { AnyParser, ParserMap } from '../types.js';

/** A schema, and how its keys are named in the URL. */
export interface Mapping extends KeyOptions {
  schema: ParserMap;
  /** The hook that reads it. A default that changes over time stays the same for that hook. */
  subscription?: Subscription;
  /** How the link spells values, if not as their parsers do. */
  format?: LinkFormat;
}

/** A property that is the object's own, so that `constructor` is a name like any other. */
export const own = <T>(object: Record<string, T> | undefined, name: string): T | undefined =>
  object && Object.prototype.hasOwnProperty.call(object, name) ? object[name] : undefined;

/** A key's parser. To write, give the texts that the key has now. */
export function parserOf(
  mapping: Mapping,
  name: string,
  texts?: readonly string[],
): AnyParser | undefined {
  const { schema, subscription } = mapping;
  const given = own(schema, name);
  const parser = given?.getDefault
    ? askForDefault(given, subscription, urlKeyOf(mapping, name), !!texts)
    : given;
  return (parser?.forUse?.(subscription, texts) as AnyParser | undefined) ?? parser;
}

/** The URL's current name for a key of the schema. */
export const urlKeyOf = ({ schema, urlKeys, prefix }: Mapping, name: string): string =>
  (prefix ?? '') + (own(urlKeys, name) ?? schema[name]?.urlKey ?? name);

/** The URL's current name for a key of the schema, and then its aliases. */
export function urlKeysOf(mapping: Mapping, name: string): string[] {
  const keys = [urlKeyOf(mapping, name)];
  const aliases = mapping.schema[name]?.aliases;
  return aliases ? keys.concat([aliases].flat().map((key) => (mapping.prefix ?? '') + key)) : keys;
}
