import type { Query } from '../../query/query.js';
import type { Reading } from '../../schema/reading/read-key.js';
import { SchemaLens } from '../../schema/reading/schema-lens.js';

/** Shows an absent key as its default, which may be `undefined`, where a schema shows `null`. */
export class DefaultsLens extends SchemaLens {
  override read(query: Query, name: string): Reading {
    const reading = super.read(query, name);
    const isAbsent = reading.value === null && !reading.isGiven;
    return isAbsent ? { value: this.mapping.schema[name]!.defaultValue } : reading;
  }
}
