import { readOffer, type OfferSpec } from '../matching/offer.js';
import { IDENTITY } from '../matching/token.js';
import { mistake } from '../options/mistakes.js';
import { DIMENSIONS, ENCODING, TYPE, type Dimension } from './dimensions.js';
import { assessmentOf, Election, type Ballot, type Row, type Trace } from './election.js';
import { Field, isObjection, type Objection, type Verdict } from './field.js';
import { pickOf, type Pick } from './pick.js';
import type { AvailableVariant } from './result.js';
import type { Settings, VariantSpec } from './settings.js';

export interface VariantPick {
  readonly ok: true;
  readonly spec: VariantSpec;
  readonly picks: (Pick | undefined)[];
}

/** Each variant's offer on one header. Equal offers become one object. */
function offersOn(dimension: Dimension, specs: readonly VariantSpec[]): (OfferSpec | undefined)[] {
  const given = specs.map((spec) => spec[dimension.name]);
  if (given.every((offer) => offer === undefined)) return given;
  if (dimension === TYPE && given.includes(undefined)) {
    throw mistake(`variants[${given.indexOf(undefined)}] has no type. Give one to all or to none.`);
  }
  const implied = dimension === ENCODING ? readOffer(IDENTITY, 'variants') : undefined;
  const distinct = new Map<unknown, OfferSpec>();
  return given.map((own) => {
    const offer = own ?? implied;
    if (offer === undefined) return undefined;
    const hasRules = offer.parameters ?? offer.defaults;
    const identity = hasRules ? offer : JSON.stringify({ ...offer, place: undefined });
    if (!distinct.has(identity)) distinct.set(identity, offer);
    return distinct.get(identity);
  });
}

/** The representations that exist, compiled. */
export class VariantSet {
  readonly fields: Field[] = [];
  readonly available: readonly AvailableVariant[];
  private readonly rows: readonly Row[];

  constructor(
    readonly specs: readonly VariantSpec[],
    settings: Settings,
  ) {
    this.rows = specs.map((spec) => ({ spec, offered: [] }));
    for (const dimension of DIMENSIONS) {
      const byRow = offersOn(dimension, specs);
      const offers = [...new Set(byRow)].filter((offer) => offer !== undefined);
      if (offers.length === 0) continue;
      const field = new Field(dimension, offers, settings, byRow.includes(undefined));
      const offeredBySpec = new Map(field.offered.map((offered) => [offered.spec, offered]));
      this.rows.forEach((row, index) => {
        row.offered[dimension.index] = byRow[index] && offeredBySpec.get(byRow[index]);
      });
      this.fields.push(field);
    }
    if (this.fields.length === 0) {
      throw mistake(
        'variants name no type, language, encoding or charset. Add what tells them apart.',
      );
    }
    if (specs.every(({ quality }) => quality === 0)) {
      throw mistake('variants all have quality 0, so none can be chosen. Raise one.');
    }
    this.available = Object.freeze(this.rows.map(describe));
  }

  choose(verdictOf: (field: Field) => Verdict, trace?: Trace): VariantPick | Objection {
    const ballots: Ballot[] = [];
    for (const field of this.fields) {
      const verdict = verdictOf(field);
      if (isObjection(verdict)) return verdict;
      ballots.push({ field, verdict, isDisregarded: false });
    }

    const election = new Election(this.rows, ballots, trace);
    const refusing = election.dropUnacceptable();
    if (refusing) return { ...refusing.notAcceptable(), variants: this.available };
    const winner = election.winner();

    const picks: (Pick | undefined)[] = [];
    for (const ballot of ballots) {
      const { index } = ballot.field.dimension;
      const offered = winner.offered[index];
      picks[index] = offered && pickOf(offered, assessmentOf(winner, ballot));
    }
    return { ok: true, spec: winner.spec, picks };
  }
}

function describe({ spec, offered }: Row): AvailableVariant {
  const labels = DIMENSIONS.map(({ name, index }) => [name, offered[index]?.label]);
  const given = [...labels, ['href', spec.href]].filter(([, value]) => value !== undefined);
  return Object.freeze(Object.fromEntries(given) as AvailableVariant);
}
