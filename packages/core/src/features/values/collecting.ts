import { isClosed, onClose } from '../../adapter/exchange/connection.js';
import type { RawResponse } from '../../adapter/exchange/host.js';
import { discard, type Stream } from '../../response/body.js';
import { collectRows } from '../../response/rows.js';

/** All the rows, or undefined if the client has left. That closes even a source that is waiting. */
export async function collectFor(
  response: RawResponse,
  rows: Stream,
): Promise<unknown[] | undefined> {
  let isReading = true;
  onClose(response, () => {
    if (isReading) discard(rows);
  });
  try {
    return await collectRows(rows, () => !isClosed(response));
  } catch (error) {
    if (isClosed(response)) return undefined;
    throw error;
  } finally {
    isReading = false;
  }
}
