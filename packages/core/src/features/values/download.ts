// The `filename` of `sendNegotiated`: a download, with the extension of the chosen format.
import { statusOf } from '../../adapter/exchange/host.js';
import type { Delivery } from '../../adapter/respond/delivery.js';
import { expected, isFields } from '../../options/mistakes.js';

/** Each name would be compiled and cached as options of its own, so it is taken out of them. */
export function withoutFilename(options: unknown): [filename: string | undefined, rest: unknown] {
  if (!isFields(options) || !('filename' in options)) return [undefined, options];
  const { filename, ...rest } = options;
  if (filename !== undefined && typeof filename !== 'string') {
    throw expected('options.filename', "a name such as 'planets'", filename);
  }
  return [filename, Object.keys(rest).length > 0 ? rest : undefined];
}

/** For an edge, which has no registry of extensions, and for types that are not in it. */
const EXTENSIONS: Readonly<Partial<Record<string, string>>> = {
  plain: 'txt',
  markdown: 'md',
  calendar: 'ics',
  'tab-separated-values': 'tsv',
};

function extensionOf({ scope, label: { type } }: Delivery): string | undefined {
  const registry = scope.platform.registry as { extensionFor?(type: string): string | undefined };
  const word = type.suffix ?? type.subtype.replace(/^(x-|vnd\.)/, '');
  const usual = Object.hasOwn(EXTENSIONS, word) ? EXTENSIONS[word] : /^[a-z\d]+$/.exec(word)?.[0];
  return registry.extensionFor?.(type.essence) ?? usual;
}

/** Control characters, paths, the marks that turn text round, and halves of a character. */
const UNSAFE = /[\p{Cc}\p{Cs}/\\\u202a-\u202e\u2066-\u2069]/gu;
const MAX_LENGTH = 200;

/** RFC 6266, with RFC 8187 for what is not plain ASCII. The name may be a client's text. */
function dispositionOf(name: string): string {
  const plain = name.replace(/[^ -~]|["%]/gu, '_');
  if (plain === name) return `attachment; filename="${name}"`;
  const encoded = encodeURIComponent(name).replace(
    /['()*]/g,
    (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`,
  );
  return `attachment; filename="${plain}"; filename*=UTF-8''${encoded}`;
}

export function offerAsDownload(delivery: Delivery, filename: string): void {
  const { host } = delivery;
  if (statusOf(host) >= 300) return;
  const stem = filename.slice(0, MAX_LENGTH).replace(UNSAFE, '_') || 'download';
  const extension = extensionOf(delivery);
  const hasIt = extension === undefined || stem.toLowerCase().endsWith(`.${extension}`);
  host.headers.setHeader(
    'Content-Disposition',
    dispositionOf(hasIt ? stem : `${stem}.${extension}`),
  );
}
