import { debounce, defineSchema, tableSchema } from 'tracked-params/server';
import { z } from 'zod';

const table = tableSchema({
  pageSize: 5,
  columns: { name: 'text', price: 'range' },
  history: 'push',
});

const kind = z.enum(['all', 'green', 'black']).default('all');

export const shop = defineSchema(z.object({ kind }), {
  extends: table,
  fields: { kind: { resets: ['page'] }, q: { limitUrlUpdates: debounce(300) } },
});
export const filters = defineSchema({ kind });
export const site = defineSchema({ lang: z.enum(['en', 'fr']).default('en') });
