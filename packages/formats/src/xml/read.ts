import type { RequestBody } from '@conneg/core';
import { faultOnLine, lineAt } from '@conneg/core/features/bodies';
import { shapeOf, type Shape } from '../schema/shape.js';
import { plainValue, type Fail } from './plain.js';
import { rootOf } from './scanner.js';
import { TypedReader } from './typed.js';

interface Settings {
  readonly item: string;
  /** Of a row, or of a list of rows. */
  readonly shape: Shape | undefined;
}

const DECLARATION_LENGTH = 200;

/** A declaration that can be read as ASCII and says UTF-16 is false, as .NET often writes it. */
function declaredCharset(bytes: Uint8Array): string | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, DECLARATION_LENGTH));
  const charset = /^<\?xml\s[^>]*encoding\s*=\s*["']([\w.-]+)/.exec(start)?.[1];
  return /^utf-?16/i.test(charset ?? '') ? undefined : charset;
}

export function readXml(body: RequestBody, { item, shape }: Settings): unknown {
  const text = body.text(declaredCharset(body.bytes)).replace(/\r\n?/g, '\n');
  const root = rootOf(text);
  const fail: Fail = ({ start }, reason) => faultOnLine(lineAt(text, start), reason);
  const ofRoute = shapeOf(body.schema);
  const chosen = shape ?? ofRoute;
  if (!chosen) return plainValue(root, 1, fail);
  // A route's schema is that of the whole body, and says whether that is a list.
  const isOfRow = shape !== undefined && !shape.has('array') && ofRoute?.has('array') !== false;
  return new TypedReader(text, fail, item).read(root, chosen, isOfRow);
}
