import type { RequestBody } from '@conneg/core';
import { BodyError } from '@conneg/core/features/bodies';
import { asError } from '@conneg/core/internal';

/**
 * The readers throw a `BodyError` for each fault of a client. Any other error is the server's, and
 * without a status it would become a 400 that shows its message.
 */
export const parserOf =
  (read: (body: RequestBody) => unknown) =>
  (body: RequestBody): unknown => {
    try {
      return read(body);
    } catch (error) {
      throw error instanceof BodyError ? error : Object.assign(asError(error), { status: 500 });
    }
  };
