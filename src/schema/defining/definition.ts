import { refuse } from '../parsers/run-parser.js';
import { own, urlKeysOf } from '../keys/url-keys.js';
import type { HookOptions, KeyOptions, ParserOptions } from '../options.js';
import type { ParserMap } from '../types.js';

export type SharedOptions<Schema> = KeyOptions<Schema> & HookOptions;

export type FieldOptions<Schema> = { [Name in keyof Schema]?: ParserOptions | undefined };

export type DefinitionOptions = SharedOptions<ParserMap> & {
  fields?: FieldOptions<ParserMap> | undefined;
  extends?: object | undefined;
};

/** What a schema was made from, so that another can extend it. */
interface Definition {
  parsers: ParserMap;
  options: SharedOptions<ParserMap>;
}

const definitions = new WeakMap<object, Definition>();

function definitionOf(base: object | undefined): Definition {
  if (!base) return { parsers: {}, options: {} };
  return (
    definitions.get(base) ??
    refuse(
      '[tracked-params] `extends` takes the very schema that defineSchema or defineParsers gave, and no copy',
    )
  );
}

function withFields(parsers: ParserMap, fields: FieldOptions<ParserMap>): ParserMap {
  const changed = Object.entries(fields).map(([name, options]) => {
    const parser =
      own(parsers, name) ??
      refuse(
        `[tracked-params] \`fields\` has "${name}", which the schema lacks. ` +
          `Use one of ${Object.keys(parsers).join(', ')}`,
      );
    return [name, { ...parser, ...options }] as const;
  });
  return { ...parsers, ...Object.fromEntries(changed) };
}

/** Gives each parser its name in the URL, and the schema's options. */
function build({ parsers: schema, options: all }: Definition): ParserMap {
  const { prefix = '', urlKeys, ...options } = all;
  const entries = Object.entries(schema).map(([name, parser]) => {
    const [urlKey, ...aliases] = urlKeysOf({ schema, urlKeys, prefix }, name);
    // A name that the schema lacks stands for a key of the URL.
    const resets = parser.resets?.map((other) => (own(schema, other) ? other : prefix + other));
    const schemaOptions = { ...parser.schemaOptions, ...options };
    return [name, { ...parser, urlKey, aliases, resets, schemaOptions }] as const;
  });
  return Object.fromEntries(entries);
}

/** What `defineSchema` does once each key has a parser. */
export function withDefinition(
  parsers: ParserMap,
  { fields = {}, extends: base, ...options }: DefinitionOptions = {},
): ParserMap {
  const inherited = definitionOf(base);
  const urlKeys = { ...inherited.options.urlKeys, ...options.urlKeys };
  const definition = {
    parsers: withFields({ ...inherited.parsers, ...parsers }, fields),
    options: { ...inherited.options, ...options, urlKeys },
  };
  const schema = build(definition);
  definitions.set(schema, definition);
  return schema;
}
