// Accept-Language (RFC 9110, 12.5.4), matched by language, script and region.
import { HeaderMemo } from '../../cache/header-memo.js';
import type { OfferSpec } from '../../options/offer.js';
import type { TieBreak } from '../../options/options.js';
import { NAMED, type Entry } from '../../syntax/entry.js';
import type { Sieve } from '../../syntax/sieve.js';
import { namesOf, type Matcher, type OfferName } from '../matcher.js';
import { assess, heavier, type Assessment } from '../ranking.js';
import { assessGroup, type Group, type Member, type TagRange } from './group.js';
import { likelySubtagsOf, type LikelySubtags } from './likely-subtags.js';
import { languageSieve, normalLanguageName, readLanguageName } from './names.js';
import { currentCode, languageOf, readTag, spellingsOf, type Tag } from './tag.js';

/** The offers of one language: a group for each script. */
interface Language {
  readonly index: number;
  readonly likely: LikelySubtags;
  readonly groups: Group[];
}

export class LanguageMatcher implements Matcher {
  readonly sieve: Sieve;
  private readonly members: readonly Member[];
  /** The assessment of each member that no range speaks of. */
  private readonly unmatched: readonly Assessment[];
  private readonly languages: Language[] = [];
  private readonly languageByCode = new Map<string, Language>();
  /** A header that is new is still made of the usual tags. */
  private readonly tags = new HeaderMemo((name) => this.read(name), { isDiverse: true });

  constructor(
    offers: readonly OfferSpec[],
    private readonly tieBreak: TieBreak,
  ) {
    this.members = namesOf(offers).map((name, index) => this.addMember(name, index));
    this.unmatched = this.members.map((member) => assess(member, undefined));
    this.sieve = languageSieve([...this.languageByCode.keys()]);
  }

  assess(ranges: readonly Entry[]): Assessment[] {
    let wildcard: Entry | undefined;
    const byLanguage = new Array<TagRange[] | undefined>(this.languages.length);
    for (const range of ranges) {
      if (range.level !== NAMED) {
        wildcard = heavier(wildcard, range);
        continue;
      }
      const read = this.tags.get(range.name);
      if (read === undefined) continue;
      const own = byLanguage[read.languageIndex];
      if (own) own.push({ range, tag: read.tag });
      else byLanguage[read.languageIndex] = [{ range, tag: read.tag }];
    }

    const assessments = wildcard
      ? this.members.map((member) => assess(member, wildcard))
      : this.unmatched.slice();
    for (let index = 0; index < byLanguage.length; index++) {
      const own = byLanguage[index];
      if (own === undefined) continue;
      const { groups } = this.languages[index] as Language;
      for (const group of groups) assessGroup(group, own, wildcard, assessments);
    }
    return assessments;
  }

  find(text: string): number | undefined {
    const wanted = normalLanguageName(text);
    const found =
      this.members.find(({ name }) => name === wanted) ??
      this.members.find(({ name }) => withCurrentCode(name) === withCurrentCode(wanted));
    return found?.order;
  }

  /** Undefined if nothing is offered in the range's language. */
  private read(name: string): { languageIndex: number; tag: Tag } | undefined {
    const code = languageOf(name);
    const language = this.languageByCode.get(code);
    if (language === undefined) return undefined;
    return { languageIndex: language.index, tag: readTag(name, code.length, language.likely) };
  }

  private addMember(offerName: OfferName, index: number): Member {
    const name = readLanguageName(offerName);
    const code = languageOf(name);
    const language = currentCode(code);
    const { likely, groups } = this.languageByCode.get(code) ?? this.addLanguage(language);
    const tag = readTag(name, code.length, likely);
    const member = { order: offerName.order, quality: offerName.quality, index, name, tag };

    const { script } = tag;
    const group = groups.find((each) => each.script === script);
    if (group) {
      group.members.push(member);
    } else {
      const isUsual = script === likely.usualScript;
      const { usualRegion } = isUsual ? likely : likelySubtagsOf(`${language}-${script}`);
      groups.push({ language, script, usualRegion, tieBreak: this.tieBreak, members: [member] });
    }
    return member;
  }

  private addLanguage(code: string): Language {
    const language = { index: this.languages.length, likely: likelySubtagsOf(code), groups: [] };
    this.languages.push(language);
    for (const spelling of spellingsOf(code)) this.languageByCode.set(spelling, language);
    return language;
  }
}

function withCurrentCode(name: string): string {
  const code = languageOf(name);
  return currentCode(code) + name.slice(code.length);
}
