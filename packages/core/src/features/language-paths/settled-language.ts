// What the mounts around `serveFiles` have settled about a request's language.
import { Plan, readOffer, type RequestHeaders, type RequestLine } from '../../decision/index.js';
import { LANGUAGE } from '../../matching/language/dimension.js';
import { pageOf } from './page.js';

export interface SettledLanguage {
  /** The offer that the request names. Undefined leaves the choice to Accept-Language. */
  readonly language: string | undefined;
  /** All that are on offer, the default first. */
  readonly languages: readonly string[];
  /** The request headers that could have changed `language`. None if the path names it. */
  readonly vary: readonly string[];
  /** The prefix that `languagePaths` has cut off the URL, such as `/de`, or else empty. */
  readonly prefix: string;
}

/** `plan` is that of the request's innermost mount. Gives undefined where no override applies. */
export type ReadSettledLanguage = (
  plan: Plan | undefined,
  headers: RequestHeaders,
  request: RequestLine,
) => SettledLanguage | undefined;

/** `ownLanguages` stand in where a mount has an override, but no languages for it to name. */
export function settledLanguageReader(ownLanguages: readonly string[] = []): ReadSettledLanguage {
  const withOwn = new WeakMap<Plan, Plan>();

  function offering(plan: Plan): Plan {
    if (plan.deciding[LANGUAGE.index]?.override || ownLanguages.length === 0) return plan;
    const inner =
      withOwn.get(plan) ??
      new Plan({ languages: ownLanguages.map((tag) => readOffer(tag, 'languages')) }, plan);
    withOwn.set(plan, inner);
    return inner;
  }

  return (plan, headers, request) => {
    if (plan?.settings.override?.language === undefined) return undefined;
    const header = offering(plan).deciding[LANGUAGE.index];
    if (header?.override === undefined) return undefined;
    const { override } = header;
    const inPath = override.inPath(request);
    const isNamed = override.rangeIn(headers, request, inPath) !== undefined;
    const assessed = isNamed ? header.assess(header.inputOf(headers, request)) : undefined;
    const vary = inPath ? (override.sources.vary ?? []) : header.vary;
    return {
      language: assessed?.ok ? header.winnerOf(assessed.assessments)?.offer.spec.value : undefined,
      languages: header.offers.map(({ spec }) => spec.value),
      vary: plan.settings.vary === false ? [] : vary,
      prefix: pageOf(request)?.prefix ?? '',
    };
  };
}
