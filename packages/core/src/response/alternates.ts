import type { Plan, VariantSpec } from '../decision/index.js';
import { hyphenated } from '../syntax/hyphens.js';
import type { ResponseHeaders } from './headers.js';

/** By default nginx answers 502 to a response whose headers are over 4 KiB in all. */
export const LONGEST_LINKS = 3000;

/** Names in `Link` the variants at other addresses than the chosen one's. */
export function addAlternates(
  headers: ResponseHeaders,
  { variants }: Plan,
  chosen: VariantSpec,
): void {
  const links = new Map<string, string>();
  for (const { href, type, language } of variants?.available ?? []) {
    if (href === undefined || href === chosen.href || links.has(href)) continue;
    const ofType = type ? `; type="${type.split(';', 1).join()}"` : '';
    const ofLanguage = language ? `; hreflang="${hyphenated(language)}"` : '';
    links.set(
      href,
      `<${href.replace(/[<> ]/g, encodeURI)}>; rel="alternate"${ofType}${ofLanguage}`,
    );
  }
  const text = [...links.values()].join(', ');
  const own = [headers.getHeader('link') ?? []].flat();
  if (text.length > LONGEST_LINKS || own.join().includes(text)) return;
  headers.setHeader('Link', [...own, text].join(', '));
}
