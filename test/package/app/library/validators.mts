import * as p from 'tracked-params/server';
import { z } from 'zod';

const fields = { page: z.number().catch(1), stay: z.object({ from: z.date() }).optional() };

export const ofObject = p.defineSchema(z.object(fields), {
  fields: { page: { filter: { label: 'Page' } } },
});
export const ofFields = p.defineSchema({ ...fields, q: p.parseAsString });
export const parser = p.parseAsSchema(fields.stay);
export const load = p.createLoader(ofObject);
export const table = p.tableSchema({ columns: { page: fields.page, stay: parser } });
