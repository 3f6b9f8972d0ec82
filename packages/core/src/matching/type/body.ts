// Whether a consumed type, with its rules, takes the type of a request's body.
import { NAMED } from '../../syntax/entry.js';
import { coversEssence, levelOf } from '../../syntax/essence.js';
import { MediaType } from '../../syntax/media-type.js';
import { foldValue } from '../../syntax/parameters.js';
import { contradicts, ruleFor, type TypeTarget } from './fit.js';

/** Unlike a range, a body may state parameters that the target lacks, and `*` is no wildcard. */
export function takesBody(target: TypeTarget, body: MediaType): boolean {
  const { essence, parameters } = target.type;
  if (!coversEssence(essence, levelOf(essence) ?? NAMED, body.essence)) return false;
  const literal = { ...target, strict: true };
  return Object.keys({ ...parameters, ...body.parameters }).every((name) => {
    const stated = body.parameters[name] ?? target.defaults?.get(name);
    const wanted = parameters[name];
    if (stated === undefined && name === 'charset' && foldValue(name, wanted ?? '') === 'utf-8') {
      return true;
    }
    const rule = ruleFor(name, target);
    if (rule === undefined) return wanted === undefined || hasValue(body, name, stated, wanted);
    if (wanted === undefined && typeof rule !== 'function') return true;
    return !contradicts({ name, value: stated ?? '', extension: false }, literal);
  });
}

/** By `contains`, which knows that the `type` of a multipart may be a pattern. */
function hasValue(
  body: MediaType,
  name: string,
  stated: string | undefined,
  wanted: string,
): boolean {
  const typeWith = (value: string): MediaType | undefined =>
    MediaType.tryParse(body.essence, { [name]: value });
  const actual = stated === undefined ? body : typeWith(stated);
  return actual !== undefined && typeWith(wanted)?.contains(actual) === true;
}
