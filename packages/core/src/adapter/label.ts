import { HeaderMemo } from '../cache/header-memo.js';
import { charsetName } from '../syntax/charset-names.js';
import { isJson } from '../syntax/essence.js';
import { MediaType } from '../syntax/media-type.js';
import { UTF_8 } from './text.js';

/** What a Content-Type means for the body under it. */
export interface Label {
  readonly type: MediaType;
  readonly isJson: boolean;
  /** What text is to be encoded in. */
  readonly charset: string;
}

export function labelOf(type: MediaType): Label {
  return {
    type,
    isJson: isJson(type.essence),
    charset: charsetName(type.parameters.charset ?? UTF_8),
  };
}

export const labels = new HeaderMemo((contentType): Label | undefined => {
  const type = MediaType.tryParse(contentType);
  return type && labelOf(type);
});

/** Whether a Content-Type is just `type` with `charset=utf-8`. */
export function addsUtf8(contentType: string, type: MediaType): boolean {
  return labels.get(contentType)?.type.equals(MediaType.parse(type, { charset: UTF_8 })) ?? false;
}
