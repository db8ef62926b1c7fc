// What the root entry has too. The cache needs a server's React, so it is not here.
export type { LoaderInput, SearchParams } from './input.js';
export { createLoader, type CreateLoaderOptions, type LoaderFunction } from './loader.js';
export { createSerializer, type CreateSerializerOptions } from './serializer.js';
export type { CreateLoaderOptions as LoaderOptions } from './loader.js';
export { createStandardSchemaV1, type CreateStandardSchemaV1Options } from './validator.js';
