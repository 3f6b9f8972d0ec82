// Asks the core one header at a time: the type, then the language, then the encoding. In one step,
// a browser whose language only the Markdown has would get Markdown, through its `*/*;q=0.8`.
import type { IncomingHttpHeaders } from 'node:http';
import {
  createNegotiator,
  type Choice,
  type NegotiatorOptions,
  type Offer,
  type Refusal,
  type RequestHeaders,
} from '@conneg/core';
import { BoundedCache } from './caches.js';
import { isMarkdown } from './kinds.js';
import type { Copy, Resource, Variant } from './variant.js';

/** The newest first. Old browsers send `image/*` without knowing these. */
const MODERN_IMAGES = ['image/jxl', 'image/avif', 'image/heic', 'image/webp'];
const CLASSIC_IMAGES = ['image/jpeg', 'image/png', 'image/gif'];
const RASTER_IMAGES = [...MODERN_IMAGES, ...CLASSIC_IMAGES];

/** What a wildcard gets. Other types follow, in the order of their files' names. */
const TYPE_ORDER = [
  ...['text/html', 'application/xhtml+xml', 'text/markdown', 'text/plain', 'application/json'],
  ...CLASSIC_IMAGES,
  'image/svg+xml',
  ...MODERN_IMAGES.toReversed(),
];

type Negotiate = (headers: RequestHeaders) => Choice | Refusal;
type Chooser<Result> = (headers: RequestHeaders) => Result;
type Some = readonly [Variant, ...Variant[]];

/** A site has few distinct sets of offers, and each negotiator remembers the headers it has read. */
const negotiators = new BoundedCache<Negotiate>(200);

function negotiatorFor(options: NegotiatorOptions): Negotiate {
  const key = JSON.stringify(options);
  let negotiate = negotiators.get(key);
  if (negotiate === undefined) {
    negotiate = createNegotiator(options).negotiate;
    negotiators.set(key, negotiate);
  }
  return negotiate;
}

function groupBy<Key>(variants: readonly Variant[], keyOf: (each: Variant) => Key): Map<Key, Some> {
  const groups = new Map<Key, Some>();
  for (const variant of variants) {
    const key = keyOf(variant);
    groups.set(key, [...(groups.get(key) ?? []), variant] as readonly Variant[] as Some);
  }
  return groups;
}

function rankIn<Item>(order: readonly Item[], item: Item): number {
  return order.includes(item) ? order.indexOf(item) : order.length;
}

const isImage = ({ type }: Variant): boolean => type.startsWith('image/');

/** The image formats that could stand in for a type, the newest first. */
export const newerFormats = (type: string): string[] =>
  MODERN_IMAGES.slice(0, Math.max(0, RASTER_IMAGES.indexOf(type)));

/** Makes its negotiator at the first use. */
function asking(options: NegotiatorOptions): Chooser<string | undefined> {
  let negotiate: Negotiate | undefined;
  return (headers) => {
    const choice = (negotiate ??= createNegotiator(options).negotiate)(headers);
    return choice.ok ? choice.type : undefined;
  };
}

const namedHtml = /* @__PURE__ */ asking({
  types: [{ value: 'text/html', explicit: true }],
  unknownParameters: 'ignore',
});
const htmlOrMarkdown = /* @__PURE__ */ asking({
  types: ['text/html', 'text/markdown'],
  unknownParameters: 'ignore',
});

const plainText = /* @__PURE__ */ asking({ types: ['text/plain'], unknownParameters: 'ignore' });
const markdownText = /* @__PURE__ */ asking({
  types: ['text/markdown'],
  unknownParameters: 'ignore',
});

/** Markdown reads as plain text. With a wildcard added, only a client that rules it out refuses it. */
const takesAsPlainText: Chooser<boolean> = (headers) =>
  plainText(headers) !== undefined &&
  markdownText({ accept: `${String((headers as IncomingHttpHeaders).accept)}, */*` }) !== undefined;

/** A browser does when it opens a page, and not when it loads a script or calls an API. */
export const namesHtml: Chooser<boolean> = (headers) => namedHtml(headers) !== undefined;

export const prefersMarkdown: Chooser<boolean> = (headers) =>
  htmlOrMarkdown(headers) === 'text/markdown';

/** `languages` by how well they suit a reader of `language`, without those that do not. */
export function suiting(language: string, languages: readonly string[]): string[] {
  if (languages.length === 0) return [];
  const choice = negotiatorFor({ languages, fallback: false })({ 'accept-language': language });
  const best = choice.ok ? choice.language : undefined;
  if (best === undefined) return [];
  return [
    best,
    ...suiting(
      language,
      languages.filter((each) => each !== best),
    ),
  ];
}

export function copyChooser(copies: readonly Copy[]): Chooser<Copy | undefined> {
  if (copies.length === 0) return () => undefined;
  const negotiate = negotiatorFor({ encodings: copies.map(({ encoding }) => encoding) });
  return (headers) => {
    const choice = negotiate(headers);
    return choice.ok ? copies.find(({ encoding }) => encoding === choice.encoding) : undefined;
  };
}

/** The newest format that the client names, unless it gives the image itself more weight. */
function upgradeChooser(image: Variant, others: readonly Variant[]): Chooser<Variant> {
  const newer = newerFormats(image.type).flatMap(
    (type) => others.find((other) => other.type === type) ?? [],
  );
  if (newer.length === 0) return () => image;
  const types = [...newer.map(({ type }) => ({ value: type, explicit: true })), image.type];
  const negotiate = negotiatorFor({ types, tieBreak: 'server' });
  return (headers) => {
    const choice = negotiate(headers);
    return (choice.ok && newer.find(({ type }) => type === choice.type)) || image;
  };
}

/** Chooses a type, and leaves the rest to what `next` makes for the variants of that type. */
function typeChooser(
  variants: Some,
  next: (sameType: Some) => Chooser<Variant>,
): Chooser<Variant | Refusal> {
  const groups = groupBy(variants, ({ contentType }) => contentType);
  const choosers = new Map(Array.from(groups, ([type, group]) => [type, next(group)]));
  const markdown = variants.find(({ type }) => isMarkdown(type));
  const oldestImage = variants.find(isImage)?.type;
  const types = Array.from(groups, ([value, [{ type }]]): Offer => {
    return { value, explicit: MODERN_IMAGES.includes(type) && type !== oldestImage };
  });
  // A parameter such as Markdown's `variant` asks for something that no file name tells.
  const negotiate = negotiatorFor({ types, unknownParameters: 'ignore' });
  return (headers) => {
    const choice = negotiate(headers);
    if (choice.ok) return (choosers.get(choice.type as string) as Chooser<Variant>)(headers);
    const standIn = markdown && takesAsPlainText(headers) && choosers.get(markdown.contentType);
    return standIn ? standIn(headers) : choice;
  };
}

/** Chooses a language, and leaves the rest to what `next` makes for the variants in it. */
function languageChooser<Result>(
  variants: Some,
  languages: readonly string[],
  next: (sameLanguage: Some) => Chooser<Result>,
): Chooser<Result> {
  const groups = groupBy(variants, ({ language }) => language);
  if (groups.size === 1) return next(variants);
  // A file without a tag serves those whom no other suits, and stands in for the first language.
  const untagged = groups.get(undefined);
  if (untagged && !groups.has(languages[0])) groups.set(languages[0], untagged);
  const offered = languages.filter((tag) => groups.has(tag));
  const choosers = new Map(Array.from(groups, ([tag, group]) => [tag, next(group)]));
  const fallback = choosers.get(untagged ? undefined : offered[0]) as Chooser<Result>;
  const negotiate = negotiatorFor({ languages: offered, fallback: false });
  return (headers) => {
    const choice = negotiate(headers);
    return ((choice.ok && choosers.get(choice.language)) || fallback)(headers);
  };
}

function variantChooser(variants: Some, languages: readonly string[]): Resource['choose'] {
  const byLanguage = (sameType: Some): Chooser<Variant> =>
    languageChooser(sameType, languages, (same) => () => same[0]);
  // Where there is no other type to offer, a refusal helps nobody, and would cost a Vary.
  if (variants.every(({ type }) => type === variants[0].type)) return byLanguage(variants);

  return typeChooser(variants, (sameType) => {
    const inThisType = byLanguage(sameType);
    if (!isImage(sameType[0])) return inThisType;
    // Among images the language comes first, since all formats show the same.
    const images = variants.filter(isImage) as readonly Variant[] as Some;
    const inAnyFormat = languageChooser(images, languages, (formats) =>
      typeChooser(formats, ([image]) => upgradeChooser(image, formats)),
    );
    return (headers) => {
      const chosen = inAnyFormat(headers);
      return 'ok' in chosen ? inThisType(headers) : chosen;
    };
  });
}

function varyOf(variants: readonly Variant[], languagesMatter: boolean): string {
  return [
    groupBy(variants, ({ type }) => type).size > 1 && 'Accept',
    languagesMatter && 'Accept-Language',
    variants.some(({ copies }) => copies.length > 0) && 'Accept-Encoding',
  ]
    .filter(Boolean)
    .join(', ');
}

/** A file that was asked for by its own name, and the newer formats that may stand in for it. */
export function namedResource(own: Variant, upgrades: readonly Variant[]): Resource {
  const variants = [own, ...upgrades];
  const choose = upgradeChooser(own, upgrades);
  return { variants, vary: varyOf(variants, false), choose, markdown: [] };
}

/** A page that was asked for by its own name, and its Markdown for those who prefer that. */
export function pageResource(page: Variant, markdown: Variant): Resource {
  const variants = [page, markdown];
  const choose: Resource['choose'] = (headers) => (prefersMarkdown(headers) ? markdown : page);
  return { variants, vary: varyOf(variants, false), choose, markdown: [markdown] };
}

/** Of `index.htm` and `index.html`, every other server takes the second. */
const extensionRank = ({ extension }: Variant): number => (extension === '.html' ? 0 : 1);

/** The files that answer to a short name. There is at least one. */
export function negotiatedResource(
  found: readonly Variant[],
  languages: readonly string[],
): Resource {
  const variants = found.toSorted(
    (a, b) =>
      rankIn(TYPE_ORDER, a.type) - rankIn(TYPE_ORDER, b.type) ||
      extensionRank(a) - extensionRank(b) ||
      (a.name < b.name ? -1 : 1),
  ) as readonly Variant[] as Some;
  const kinds = groupBy(variants, (each) => (isImage(each) ? 'image' : each.type));
  const languagesMatter = [...kinds.values()].some((kind) =>
    kind.some(({ language }) => language !== kind[0].language),
  );
  const choose = variantChooser(variants, languages);
  const markdown = variants.filter(({ type }) => isMarkdown(type));
  return { variants, vary: varyOf(variants, languagesMatter), choose, markdown };
}
