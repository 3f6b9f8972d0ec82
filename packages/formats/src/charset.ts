import { MediaType, type Choice } from '@conneg/core';

/** What the text will be encoded in. A caller of `serialize` who is not conneg may give no choice. */
export const charsetOf = (choice: Choice<string> | undefined): string =>
  MediaType.tryParse(choice?.contentType)?.parameters.charset?.toLowerCase() ?? 'utf-8';
