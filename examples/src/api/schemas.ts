// What clients may send. Zod validates it, and its JSON Schema tells CSV the columns and their types.
import { z } from 'zod';

/** PostgreSQL stores neither a NUL nor half of a surrogate pair. */
const text = z
  .string()
  .min(1)
  .max(200)
  .refine((value) => !/[\0\p{Cs}]/u.test(value), 'Invalid character');

const day = z.iso.date().refine((value) => !value.startsWith('0000'), 'There is no year 0');

const productFields = z.object({
  id: z.int32().positive(),
  name: text,
  price: z.number().min(0).max(1_000_000).multipleOf(0.01),
  active: z.boolean(),
  released: day.nullable(),
  owner: z.object({ name: text, email: z.email() }).nullable(),
  tags: z.array(text).max(20).default([]),
});

export type ProductFields = z.infer<typeof productFields>;

export const productSchema = z.toJSONSchema(productFields, { io: 'input', target: 'draft-7' });

export const upload = z
  .array(productFields)
  .refine((rows) => new Set(rows.map(({ id }) => id)).size === rows.length, 'An id is there twice');

/** The id in a path, or in `?after=`. */
export const id = z.coerce.number().pipe(z.int32().min(0)).default(0);
