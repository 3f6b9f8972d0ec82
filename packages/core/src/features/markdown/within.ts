// Holding a body that comes in pieces, within a limit.

export type Piece = Uint8Array | string;
export type Step = { readonly done?: boolean | undefined; readonly value?: Piece | undefined };

export const bytesOf = (piece: Piece): Uint8Array =>
  typeof piece === 'string' ? new TextEncoder().encode(piece) : piece;

export function joined(pieces: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(pieces.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const piece of pieces) {
    whole.set(piece, at);
    at += piece.length;
  }
  return whole;
}

/** `whole` is absent if the body goes on beyond `limit`. */
export async function readWithin(
  read: () => Promise<Step>,
  limit: number,
  pieces: Uint8Array[] = [],
): Promise<{ whole?: Uint8Array }> {
  for (let size = 0; size <= limit;) {
    const { done, value = '' } = await read();
    if (done) return { whole: joined(pieces) };
    const piece = bytesOf(value);
    pieces.push(piece);
    size += piece.length;
  }
  return {};
}
