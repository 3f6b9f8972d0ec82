import type { DetailedOffer } from '../options/offer.js';
import { expected, mistake, readFields, type Reader } from '../options/mistakes.js';
import { MediaType } from '../syntax/media-type.js';

export interface DicomOptions {
  /** The type of the parts. Default: `application/dicom`. */
  readonly type?: string;
  /** The UID of the transfer syntax that the parts are in. Default: the type's default. */
  readonly transferSyntax?: string;
}

// DICOM PS3.18, 8.7.3.
const DEFAULT_SYNTAX = new Map([
  ['application/dicom', '1.2.840.10008.1.2.1'],
  ['application/octet-stream', '1.2.840.10008.1.2.1'],
  ['image/dicom-rle', '1.2.840.10008.1.2.5'],
  ['image/jpeg', '1.2.840.10008.1.2.4.70'],
  ['image/jls', '1.2.840.10008.1.2.4.80'],
  ['image/jp2', '1.2.840.10008.1.2.4.90'],
  ['image/jpx', '1.2.840.10008.1.2.4.92'],
  ['image/jphc', '1.2.840.10008.1.2.4.201'],
  ['video/mpeg', '1.2.840.10008.1.2.4.100'],
  ['video/mpeg2', '1.2.840.10008.1.2.4.100'],
  ['video/mp4', '1.2.840.10008.1.2.4.102'],
]);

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
  });
  const type = given.type ?? 'application/dicom';
  const usual = DEFAULT_SYNTAX.get(type);
  const syntax = given.transferSyntax ?? usual;
  if (syntax === undefined && /^(?:image|video)\//.test(type)) {
    throw mistake(`dicom() knows no default transfer syntax for ${type}. Pass transferSyntax.`);
  }
  return {
    value: `multipart/related; type="${type}"${syntax ? `; transfer-syntax=${syntax}` : ''}`,
    defaults: usual ? { 'transfer-syntax': usual } : {},
  };
}
