import { type as arkType } from 'arktype';
import * as valibot from 'valibot';
import { z as zod4 } from 'zod';
import { z as zod3 } from 'zod-3';
import * as mini from 'zod/mini';
import { arkTypeWords, valibotWords, zodWords } from './validator-words.js';

const codecOf = (z) => (from, to, decode, encode) => z.codec(from, to, { decode, encode });

export const libraries = {
  'Zod 4': { ...zodWords(zod4), codec: codecOf(zod4) },
  'Zod 3': zodWords(zod3),
  'Zod Mini': {
    ...zodWords(mini),
    integer: () => mini.int(),
    positive: () => mini.number().check(mini.gte(1)),
    trimmed: () => mini.string().check(mini.trim()),
    optional: (field) => mini.optional(field),
    nullable: mini.nullable,
    readonly: mini.readonly,
    withDefault: mini._default,
    withFallback: mini.catch,
    transform: (field, change) => mini.pipe(field, mini.transform(change)),
    preprocess: (change, field) => mini.pipe(mini.transform(change), field),
    codec: codecOf(mini),
  },
  Valibot: valibotWords(valibot),
  ArkType: arkTypeWords(arkType),
};
