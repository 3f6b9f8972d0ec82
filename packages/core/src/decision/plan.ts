import { HeaderMemo, HeadersMemo } from '../cache/header-memo.js';
import { readOffer, type OfferSpec } from '../matching/offer.js';
import type { Shorthands } from '../matching/shorthands.js';
import { IDENTITY } from '../matching/token.js';
import { mistake } from '../options/mistakes.js';
import { Consumes } from './consumes.js';
import { CHARSET, DIMENSIONS, ENCODING, TYPE, type Dimension } from './dimensions.js';
import { Field, type Objection } from './field.js';
import type { RequestLine, Variant } from './options.js';
import type { Offered, Pick } from './pick.js';
import { representationOf, type Representation } from './representation.js';
import type { RequestHeaders } from './request.js';
import type { Choice, Refusal } from './result.js';
import type { Settings, VariantSpec } from './settings.js';
import { VariantSet } from './variants.js';

const MAX_REPRESENTATIONS = 256;
/** All that a field reads of a request: its header, and its override. */
const TEXTS_PER_FIELD = 2;

function withImpliedOffers(
  dimension: Dimension,
  offers: readonly OfferSpec[],
): readonly OfferSpec[] {
  const lacksIdentity =
    dimension === ENCODING && !offers.some(({ value }) => value.toLowerCase() === IDENTITY);
  return lacksIdentity ? [...offers, readOffer(IDENTITY, 'encodings')] : offers;
}

/** Options compiled into the steps of a decision. */
export class Plan {
  /** The given options over the inherited ones. */
  readonly settings: Settings;
  /** The headers that are negotiated each on its own. */
  readonly fields: readonly Field[];
  readonly variants: VariantSet | undefined;
  /** For each dimension by index, the field that has the last word on it. */
  readonly deciding: readonly (Field | undefined)[];
  private readonly vary: readonly string[];
  private readonly consumes: Consumes | undefined;
  private readonly shorthands: readonly Shorthands[];
  /** A list here replaces part of an inherited variant, which so no longer names the result. */
  private readonly splitsVariant: boolean;
  private readonly representations = new Map<number, Representation>();
  /** The fields of the lists, then those of the variants. */
  private readonly all: readonly Field[];
  private readonly results = new HeadersMemo((texts) => this.decideAll(texts));
  private readonly sharedChoices = new Map<Pick, Choice>();
  /** Where one header alone decides, as it mostly does, its text leads straight to the result. */
  private readonly shortcut: { field: Field; results: HeaderMemo<Choice | Refusal> } | undefined;

  /** A header that `given` does not offer on keeps the field of `outer`, and so its result. */
  constructor(given: Settings, outer?: Plan) {
    const settings = { ...outer?.settings, ...given };
    const listed = DIMENSIONS.filter(({ list }) => given[list] !== undefined);
    if (given.variants && listed[0]) {
      throw mistake(
        `variants cannot be given with ${listed[0].list}. Put those into the variants.`,
      );
    }
    const ownVariants = given.variants && new VariantSet(given.variants, settings);
    const ownFields = listed.map(
      (each) => new Field(each, withImpliedOffers(each, given[each.list] ?? []), settings),
    );
    const own = ownVariants?.fields ?? ownFields;
    for (const field of own) field.ranker.checkNamedOffers(given);

    const keptFields = (outer?.fields ?? []).filter((field) => !covers(own, field));
    this.settings = settings;
    this.fields = [...keptFields, ...ownFields].sort(
      (a, b) => a.dimension.index - b.dimension.index,
    );
    this.variants = ownVariants ?? outer?.variants;
    this.consumes = given.consumes && new Consumes(given.consumes, settings.registry);

    const variantFields = this.variants?.fields ?? [];
    const all = [...this.fields, ...variantFields];
    this.all = all;
    this.deciding = DIMENSIONS.map((each) => all.find(({ dimension }) => dimension === each));
    this.splitsVariant = variantFields.some((field) => covers(this.fields, field));
    this.vary = Object.freeze(settings.vary === false ? [] : varyOf(all));
    this.shorthands = [...all.map(({ ranker }) => ranker), this.consumes].flatMap((user) =>
      user?.shorthands.isInUse ? [user.shorthands] : [],
    );

    const field = this.variants || all.length > 1 ? undefined : all[0];
    this.shortcut =
      field && !field.override
        ? { field, results: new HeaderMemo((header) => this.decideBy(field, header)) }
        : undefined;
  }

  get hasOffers(): boolean {
    return this.fields.length > 0 || this.variants !== undefined;
  }

  get types(): readonly Offered[] {
    return this.deciding[TYPE.index]?.offered ?? [];
  }

  get charsets(): readonly Offered[] {
    return this.deciding[CHARSET.index]?.offered ?? [];
  }

  get variantSpecs(): readonly VariantSpec[] | undefined {
    return this.variants?.specs;
  }

  /** Whether the variants have the last word on the type, and no list. */
  get variantsDecideType(): boolean {
    return this.variants?.fields.some((field) => field === this.deciding[TYPE.index]) ?? false;
  }

  /** Whether a shorthand that it was compiled with means something else by now. */
  isStale(): boolean {
    for (const shorthands of this.shorthands) if (shorthands.isStale()) return true;
    return false;
  }

  /** `raw` is the platform's own request, where `request` is a framework's wrapper around it. */
  decide(headers: RequestHeaders, request: RequestLine, raw: object = request): Choice | Refusal {
    const unsupported = this.consumes?.check(headers, raw);
    if (unsupported) return this.refusal(unsupported);
    const { shortcut } = this;
    if (shortcut) return shortcut.results.get(shortcut.field.headerOf(headers));
    const { all } = this;
    const texts = new Array<string>(all.length * TEXTS_PER_FIELD);
    for (let index = 0; index < all.length; index++) {
      const field = all[index] as Field;
      texts[index * TEXTS_PER_FIELD] = field.headerOf(headers);
      texts[index * TEXTS_PER_FIELD + 1] = field.overrideOf(headers, request);
    }
    return this.results.get(texts);
  }

  private decideAll(texts: readonly string[]): Choice | Refusal {
    const textsOf = (field: Field): [header: string, override: string] => {
      const start = this.all.indexOf(field) * TEXTS_PER_FIELD;
      return [texts[start] ?? '', texts[start + 1] ?? ''];
    };
    const chosen = this.variants?.choose((field) => field.verdict(...textsOf(field)));
    const picks = chosen?.ok ? chosen.picks : [undefined, undefined, undefined, undefined];
    let objection = chosen?.ok === false ? chosen : undefined;
    for (const field of this.fields) {
      const pick = field.pick(...textsOf(field));
      if (pick.ok) picks[field.dimension.index] = pick;
      // A header that cannot be read is the graver fault, so it is reported first.
      else if (!objection || (objection.status === 406 && pick.status !== 406)) objection = pick;
    }
    if (objection) return this.refusal(objection);
    return this.choice(picks, chosen?.ok && !this.splitsVariant ? chosen.spec.source : undefined);
  }

  private decideBy(field: Field, header: string): Choice | Refusal {
    const pick = field.pickFrom(field.judge(header));
    if (!pick.ok) return this.refusal(pick);
    let choice = pick.isShared ? this.sharedChoices.get(pick) : undefined;
    if (choice === undefined) {
      const picks = DIMENSIONS.map((each) => (each === field.dimension ? pick : undefined));
      choice = this.choice(picks, undefined);
      if (pick.isShared) this.sharedChoices.set(pick, choice);
    }
    return choice;
  }

  private refusal(objection: Objection): Refusal {
    return Object.freeze({ ...objection, vary: this.vary });
  }

  private choice(picks: readonly (Pick | undefined)[], variant: Variant | undefined): Choice {
    const [type, language, encoding, charset] = picks;
    const { contentType, key } = this.representation(picks);
    return Object.freeze({
      ok: true,
      type: type?.offered.spec.value,
      language: language?.offered.spec.value,
      encoding: encoding?.offered.spec.value,
      charset: charset?.offered.spec.value,
      variant,
      contentType,
      vary: this.vary,
      key,
      matches: Object.freeze({
        type: type?.match,
        language: language?.match,
        encoding: encoding?.match,
        charset: charset?.match,
      }),
    });
  }

  private representation(picks: readonly (Pick | undefined)[]): Representation {
    // The picks as the digits of one number.
    let combination = 0;
    for (const { index } of DIMENSIONS) {
      const base = (this.deciding[index]?.offered.length ?? 0) + 1;
      combination = combination * base + (picks[index]?.offered.order ?? -1) + 1;
    }
    let representation = this.representations.get(combination);
    if (representation === undefined) {
      if (this.representations.size >= MAX_REPRESENTATIONS) this.representations.clear();
      representation = representationOf(Array.from(picks, (pick) => pick?.offered));
      this.representations.set(combination, representation);
    }
    return representation;
  }
}

const covers = (fields: readonly Field[], other: Field): boolean =>
  fields.some(({ dimension }) => dimension === other.dimension);

function varyOf(fields: readonly Field[]): string[] {
  const names = fields.flatMap(({ vary }) => vary);
  return [...new Map(names.map((name) => [name.toLowerCase(), name])).values()];
}
