// What `languagePaths` keeps of a request that it lets through.
import { noteStandIn, standInOf } from '../../adapter/exchange/stand-in.js';

/** The same page in one language. */
export interface Alternate<Language = string> {
  readonly language: Language;
  /** Its address, for links and `<link rel="alternate">`. */
  readonly href: string;
  /** For the language menu: a path that remembers the choice, and then leads to the page. */
  readonly switchHref: string;
}

/**
 * The address of one of the site's paths in a language, by default the request's own.
 *
 * @example
 * req.localizeHref('/about'); // '/de/über-uns', percent-encoded
 */
export type LocalizeHref = (path: string, language?: string) => string;

export interface Page {
  /** The request's URL without the prefix, for the routes. */
  readonly url: string;
  /** The prefix as the client spelt it, such as `/de`, or else empty. */
  readonly prefix: string;
  /** Undefined for a request that is left alone. */
  readonly language?: string | undefined;
  /** Whether the URL stands for that language, so that the mount has nothing left to decide. */
  readonly isSettled: boolean;
  /** The request headers that could have led to a redirect or to another language. */
  readonly vary: readonly string[];
  readonly alternates: readonly Alternate[];
  /** What `exists` has thrown. The adapter raises it inside the mount, so the error has a language. */
  readonly failure?: Error | undefined;
  /** The value for `Link`. */
  links?: string | undefined;
  /** What the application passes to `negotiate` in order to name the mount. */
  readonly mount: unknown;
  /** The mount's options, as `negotiation()` takes them. */
  readonly offers: object;
  /** `language`, or for a request that is left alone the negotiated one, which adds to `vary`. */
  visitorsLanguage(): string;
  /** `offers`, if the error of a request that is left alone should have a language all the same. */
  offersForError(): object | undefined;
  localizeHref(path: string, language?: string): string;
  /** A route's Location, with the request's prefix if it leads to a page of the site. */
  keepLanguage(location: string, setCookie?: string): string;
}

/** `request` is the object that `override` functions are called with. */
export const pageOf = standInOf as (request: object) => Page | undefined;

export const notePage: (request: object, page: Page) => void = noteStandIn;
