// Rows in NestJS that keep to class-transformer's decorators, such as @Exclude().
import { types } from 'node:util';
import {
  ClassSerializerInterceptor,
  type ClassSerializerContextOptions,
  type PlainLiteralObject,
} from '@nestjs/common';
import { instanceToPlain } from 'class-transformer';

type Open = () => AsyncIterable<object> | Promise<AsyncIterable<object>>;

/** It opens the cursor itself, so that a request that is refused leaves none open. */
export async function* plainRows(open: Open): AsyncIterable<object> {
  for await (const row of await open()) yield instanceToPlain(row);
}

/** In place of ClassSerializerInterceptor, which makes `{}` of a generator that is not async. */
export class RowsSerializer extends ClassSerializerInterceptor {
  override serialize(value: object, options: ClassSerializerContextOptions): PlainLiteralObject {
    const isRows = types.isGeneratorObject(value) && Symbol.iterator in value;
    return super.serialize(isRows ? [...value] : value, options);
  }
}
