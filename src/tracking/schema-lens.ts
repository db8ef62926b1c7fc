import type { Query } from '../query/query.js';
import { sameValue } from '../schema/codec.js';
import { own, urlKeysOf, type Mapping } from '../schema/keys.js';
import { readKey, type OnInvalid } from '../schema/read.js';
import type { Lens } from './lens.js';

/**
 * Shows the keys of a schema as their parsed values. Other names are those of any object. It is a
 * class because each render of each hook makes one.
 */
export class SchemaLens implements Lens {
  constructor(
    private mapping: Mapping,
    private onInvalid?: OnInvalid,
  ) {}

  names(): string[] {
    return Object.keys(this.mapping.schema);
  }

  has(_: Query, name: string): boolean {
    return !!own(this.mapping.schema, name);
  }

  get(query: Query, name: string): unknown {
    return own(this.mapping.schema, name)
      ? readKey(this.mapping, query, name, this.onInvalid)
      : ({} as Record<string, unknown>)[name];
  }

  same(a: unknown, b: unknown, name: string): boolean {
    return sameValue(own(this.mapping.schema, name)!, a, b);
  }

  topics(name?: string): string[] {
    return name !== undefined && own(this.mapping.schema, name)
      ? urlKeysOf(this.mapping, name)
      : [];
  }
}
