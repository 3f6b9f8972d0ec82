// The Content-Type of a body, as clients write it.
import { MediaType } from '../../syntax/media-type.js';
import { BodyError } from './body-error.js';
import { essenceOf } from './readable-types.js';

const PARAMETER = /;[ \t]*([\w.+-]+)[ \t]*=[ \t]*(?:"([^"]*)"|([^;"]*))/g;

/** Far more than any type has. */
const MAX_PARAMETERS = 16;

/** What is no parameter, as in `text/csv; utf-8`, is passed over. */
export function bodyTypeOf(header: string): MediaType {
  const whole = MediaType.tryParse(header);
  if (whole) return whole;
  let type = MediaType.tryParse(essenceOf(header));
  if (!type) throw new BodyError('Content-Type cannot be read.', 415);
  const parameters = [...header.matchAll(PARAMETER)].slice(0, MAX_PARAMETERS);
  // Of two with one name, the first counts.
  for (const [, name = '', quoted, bare = ''] of parameters.reverse()) {
    const value = quoted ?? bare.trim();
    if (value !== '') type = MediaType.tryParse(type, { [name]: value }) ?? type;
  }
  return type;
}
