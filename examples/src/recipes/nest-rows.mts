// Rows in NestJS that keep to class-transformer's decorators, such as @Exclude().
import { pipeline, Readable, Transform } from 'node:stream';
import { types } from 'node:util';
import { ClassSerializerInterceptor, type ClassSerializerContextOptions } from '@nestjs/common';
import { instanceToPlain } from 'class-transformer';

/** Unlike a generator, a pipeline closes its source even if no row was ever read. */
export function plainRows(
  rows: AsyncIterable<object>,
  toPlain = (row: object): object => instanceToPlain(row),
): Readable {
  const plain = new Transform({
    objectMode: true,
    transform(row: object, _, done) {
      try {
        done(null, toPlain(row));
      } catch (error) {
        done(error as Error);
      }
    },
  });
  return pipeline(rows instanceof Readable ? rows : Readable.from(rows), plain, () => undefined);
}

export class RowsSerializer extends ClassSerializerInterceptor {
  override serialize(value: object, options: ClassSerializerContextOptions): object {
    const isCursor = value instanceof Readable && value.readableObjectMode;
    if (!isCursor && !types.isGeneratorObject(value)) return super.serialize(value, options);
    const toPlain = (row: object): object => this.transformToPlain(row, options);
    return Symbol.asyncIterator in value
      ? plainRows(value as AsyncIterable<object>, toPlain)
      : Array.from(value as Iterable<object>, toPlain);
  }
}
