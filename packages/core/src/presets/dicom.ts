import type { DetailedOffer } from '../options/offer.js';
import { expected, mistake, readBoolean, readFields, type Reader } from '../options/mistakes.js';
import { MediaType } from '../syntax/media-type.js';

export interface DicomOptions {
  /** The type of the parts. Default: `application/dicom`. */
  readonly type?: string;
  /** The UID of the transfer syntax that the parts are in. Default: the type's default. */
  readonly transferSyntax?: string;
  /**
   * The pixel data is held only in this form, and is lossy or too long to decompress. A range that
   * omits `transfer-syntax` then gets it in place of the default (PS3.18, 8.7.3).
   */
  readonly lossyOnly?: boolean;
}

const DEFLATE = 'application/x-deflate';

// DICOM PS3.18, 8.7.3 and its table 8.7.3-5.
const DEFAULT_SYNTAX = new Map([
  ['application/dicom', '1.2.840.10008.1.2.1'],
  ['application/octet-stream', '1.2.840.10008.1.2.1'],
  [DEFLATE, '1.2.840.10008.1.2.8.1'],
  ['image/dicom-rle', '1.2.840.10008.1.2.5'],
  ['image/jpeg', '1.2.840.10008.1.2.4.70'],
  ['image/jls', '1.2.840.10008.1.2.4.80'],
  ['image/jp2', '1.2.840.10008.1.2.4.90'],
  ['image/jpx', '1.2.840.10008.1.2.4.92'],
  ['image/jphc', '1.2.840.10008.1.2.4.201'],
  ['image/jxl', '1.2.840.10008.1.2.4.110'],
  ['video/mpeg', '1.2.840.10008.1.2.4.101'],
  ['video/mp4', '1.2.840.10008.1.2.4.102'],
  ['video/h265', '1.2.840.10008.1.2.4.107'],
]);

/** A type's name in the standard, then the one in its earlier editions, which clients still send. */
const SYNONYMS = [
  ['image/dicom-rle', 'image/x-dicom-rle'],
  ['image/jls', 'image/x-jls'],
  ['video/mpeg', 'video/mpeg2'],
] as const;

const related = (type: string, syntax: string | undefined): `multipart/related;${string}` =>
  `multipart/related; type="${type}"${syntax ? `; transfer-syntax=${syntax}` : ''}`;

const readPartType: Reader<string> = (value, place) => {
  const type = typeof value === 'string' ? MediaType.tryParse(value) : undefined;
  if (type && !type.isPattern && type.toString() === type.essence) return type.essence;
  throw expected(place, "a type/subtype such as 'application/dicom'", value);
};

const readUid: Reader<string> = (value, place) => {
  if (typeof value === 'string' && /^\d+(?:\.\d+)+$/.test(value)) return value;
  throw expected(place, "a UID such as '1.2.840.10008.1.2.1'", value);
};

/**
 * A DICOMweb `multipart/related` response. A range that omits `transfer-syntax` asks for the
 * standard's default, and `transfer-syntax=*` for any.
 *
 * @example
 * createNegotiator({ types: [dicom(), dicom({ transferSyntax: '1.2.840.10008.1.2.4.90' })] });
 */
export function dicom(options: DicomOptions = {}): DetailedOffer<`multipart/related;${string}`> {
  const given = readFields<DicomOptions>(options, 'dicom()', {
    type: readPartType,
    transferSyntax: readUid,
    lossyOnly: readBoolean,
  });
  const type = given.type ?? 'application/dicom';
  const names = SYNONYMS.find((pair) => pair.some((name) => name === type)) ?? ([type] as const);
  const usual = DEFAULT_SYNTAX.get(names[0]);
  const syntax = given.transferSyntax ?? usual;
  if (syntax === undefined && /^(?:image|video)\//.test(type)) {
    throw mistake(`dicom() knows no default transfer syntax for ${type}. Pass transferSyntax.`);
  }
  if (given.lossyOnly && given.transferSyntax === undefined) {
    throw mistake('dicom() has lossyOnly, but not the form that is held. Pass transferSyntax.');
  }
  // Stored keys name deflated frames by a label without their one syntax, which an alias so adds.
  const value = related(type, type === DEFLATE ? given.transferSyntax : syntax);
  const aliases = names.map((name) => related(name, syntax)).filter((name) => name !== value);
  const implied = given.lossyOnly ? syntax : usual;
  return {
    value,
    ...(aliases.length > 0 && { aliases }),
    defaults: implied ? { 'transfer-syntax': implied } : {},
  };
}
