import { HeaderMemo } from '../decision/index.js';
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
  /** All but the charset, in one spelling. */
  readonly rest: string;
}

export function labelOf(type: MediaType): Label {
  const others = Object.entries(type.parameters).filter(([name]) => name !== 'charset');
  return {
    type,
    isJson: isJson(type.essence),
    charset: charsetName(type.parameters.charset ?? UTF_8),
    rest: JSON.stringify([type.essence, others.sort()]),
  };
}

export const labels = /* @__PURE__ */ new HeaderMemo((contentType): Label | undefined => {
  const type = MediaType.tryParse(contentType);
  return type && labelOf(type);
});

/** Whether a Content-Type is just the label with `charset=utf-8`. */
export function addsUtf8(contentType: string, label: Label): boolean {
  const other = labels.get(contentType);
  return other?.rest === label.rest && other.charset === UTF_8;
}
