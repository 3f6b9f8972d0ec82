// Accept-Language (RFC 9110, 12.5.4), matched by language, script and region.
import { HeaderMemo } from '../../cache/header-memo.js';
import type { OfferSpec } from '../../options/offer.js';
import type { TieBreak } from '../../options/options.js';
import { NAMED, type Entry } from '../../syntax/entry.js';
import type { Sieve } from '../../syntax/sieve.js';
import { namesOf, type Matcher, type OfferName } from '../matcher.js';
import { assess, heavier, lowestScore, scoreOf, type Assessment } from '../ranking.js';
import { assessGroup, type Group, type Member, type TagRange } from './group.js';
import { likelySubtagsOf, type LikelySubtags } from './likely-subtags.js';
import { languageSieve, normalLanguageName, readLanguageName } from './names.js';
import { inLanguage, type Readers } from './neighbours.js';
import { currentName, isSameTag, languageOf, readTag, spellingsOf, type Tag } from './tag.js';

/** The offers of one language: a group for each script. */
interface Language {
  readonly index: number;
  readonly likely: LikelySubtags;
  readonly groups: Group[];
  /** Its offer, if it has just one and no alias is in it. */
  soleOffer?: Member | undefined;
}

/** What a range means to these offers. */
interface Reading {
  readonly languageIndex: number;
  /** Undefined if nothing is offered in its language. */
  readonly tag: Tag | undefined;
  readonly soleOffer: Member | undefined;
  /** The ranges that stand in for it when all else fails. */
  readonly lastResorts: readonly string[] | undefined;
}

export class LanguageMatcher implements Matcher {
  readonly sieve: Sieve;
  readonly #members: readonly Member[];
  /** The assessment of each member that no range speaks of. */
  readonly #unmatched: readonly Assessment[];
  readonly #languages: Language[] = [];
  readonly #languageByCode = new Map<string, Language>();
  /** For a language, the offered ones that its readers can read. */
  readonly #neighbours = new Map<string, string[]>();
  /** A header that is new is still made of the usual tags. */
  readonly #tags = new HeaderMemo((name) => this.#read(name), { isDiverse: true });

  constructor(offers: readonly OfferSpec[], tieBreak: TieBreak, readers: Readers) {
    this.#members = namesOf(offers).map((name, index) => this.#addMember(name, index, tieBreak));
    this.#unmatched = this.#members.map((member) => assess(member, undefined));
    for (const [code, list] of Object.entries(readers)) {
      if (!this.#languageByCode.has(code)) continue;
      for (const reader of list.split(' ')) {
        this.#neighbours.set(reader, [...(this.#neighbours.get(reader) ?? []), code]);
      }
    }
    if (readers.und) this.#neighbours.set('und', []);
    const codes = [...this.#languageByCode.keys(), ...this.#neighbours.keys()];
    this.sieve = languageSieve(codes.flatMap(spellingsOf));
  }

  assess(ranges: readonly Entry[], triesNeighbours = true): Assessment[] {
    let wildcard: Entry | undefined;
    let borrowed: Entry[] | undefined;
    const byLanguage = new Array<TagRange[] | undefined>(this.#languages.length);
    for (const range of ranges) {
      if (range.level !== NAMED) {
        wildcard = heavier(wildcard, range);
        continue;
      }
      const { languageIndex, tag, lastResorts } = this.#tags.get(range.name);
      if (lastResorts && triesNeighbours && range.quality > 0) {
        for (const name of lastResorts) (borrowed ??= []).push({ ...range, name });
      }
      if (tag === undefined) continue;
      const own = byLanguage[languageIndex];
      if (own) own.push({ range, tag });
      else byLanguage[languageIndex] = [{ range, tag }];
    }

    const assessments = wildcard
      ? this.#members.map((member) => assess(member, wildcard))
      : this.#unmatched.slice();
    for (const { index, groups } of this.#languages) {
      const own = byLanguage[index];
      if (own === undefined) continue;
      for (const group of groups) assessGroup(group, own, wildcard, assessments);
    }
    return borrowed
      ? this.assess(borrowed, false).map((each, at) => orElse(assessments[at] as Assessment, each))
      : assessments;
  }

  /**
   * Most visitors start with a language that has one offer, name that offer, and go on with
   * lighter ranges: `de-AT,de;q=0.9,en;q=0.8`. Unless one is a refusal, those cannot count.
   */
  clearWinner(ranges: readonly Entry[]): Assessment | undefined {
    let first: Member | undefined;
    let winner: Assessment | undefined;
    for (const range of ranges) {
      if (range.level !== NAMED || range.quality === 0) return undefined;
      if (winner) {
        if (scoreOf(range.quality, 1) >= winner.score) return undefined;
        continue;
      }
      const { tag, soleOffer } = this.#tags.get(range.name);
      if (tag === undefined) continue;
      first ??= soleOffer;
      if (soleOffer === undefined || soleOffer !== first) return undefined;
      if (isSameTag(tag, soleOffer.tag)) winner = assess(soleOffer, range);
    }
    return winner?.score ? winner : undefined;
  }

  find(text: string): number | undefined {
    const wanted = normalLanguageName(text);
    const found =
      this.#members.find(({ name }) => name === wanted) ??
      this.#members.find(({ name }) => currentName(name) === currentName(wanted));
    return found?.order;
  }

  #read(written: string): Reading {
    const name = currentName(written);
    const code = languageOf(name);
    const language = this.#languageByCode.get(code);
    const neighbours = this.#neighbours.get(code);
    return {
      languageIndex: language?.index ?? 0,
      tag: language && readTag(name, code.length, language.likely),
      soleOffer: language?.soleOffer,
      lastResorts:
        code === 'und' && neighbours
          ? this.#usualIn(name)
          : neighbours?.map((neighbour) => inLanguage(name, neighbour)),
    };
  }

  /** `und-TW` names no language, and so stands for those whose usual region it has. */
  #usualIn(name: string): string[] {
    return this.#languages
      .flatMap(({ groups }) => groups)
      .filter(({ usualRegion }) => name === `und-${usualRegion}`)
      .map(({ language }) => inLanguage(name, language));
  }

  #addMember(offerName: OfferName, index: number, tieBreak: TieBreak): Member {
    const name = readLanguageName(offerName);
    const current = currentName(name);
    const code = languageOf(current);
    const language = this.#languageByCode.get(code) ?? this.#addLanguage(code);
    const { likely, groups } = language;
    const tag = readTag(current, code.length, likely);
    const member = { order: offerName.order, quality: offerName.quality, index, name, tag };
    language.soleOffer = groups.length === 0 && index === member.order ? member : undefined;

    const { script } = tag;
    const group = groups.find((each) => each.script === script);
    if (group) {
      group.members.push(member);
    } else {
      const isUsual = script === likely.usualScript;
      const { usualRegion } = isUsual ? likely : likelySubtagsOf(`${code}-${script}`);
      groups.push({ language: code, script, usualRegion, tieBreak, members: [member] });
    }
    return member;
  }

  #addLanguage(code: string): Language {
    const language = { index: this.#languages.length, likely: likelySubtagsOf(code), groups: [] };
    this.#languages.push(language);
    this.#languageByCode.set(code, language);
    return language;
  }
}

/** A last resort counts where no range speaks of the offer, and among offers that `*` covers. */
function orElse(own: Assessment, lastResort: Assessment): Assessment {
  const { score } = lastResort;
  if (score === 0) return own;
  if (own.via === 'wildcard') return { ...own, distance: -score };
  return own.range ? own : { ...lastResort, via: 'related', score: lowestScore(score) };
}
