// Intl.Locale is slow and throws on odd tags. So it only ever sees an offered language with a
// well-formed region, and each such pair once.

const LETTERS = 26;
const LOWER_A = 'a'.charCodeAt(0);
const ALPHABETIC_REGIONS = LETTERS * LETTERS;
const NUMERIC_REGIONS = 1000;
const MAX_LANGUAGES = 512;

function maximize(tag: string): { script: string; region: string } {
  try {
    const { script = '', region = '' } = new Intl.Locale(tag).maximize();
    return { script: script.toLowerCase(), region: region.toLowerCase() };
  } catch {
    return { script: '', region: '' };
  }
}

function indexOfRegion(region: string): number {
  if (region.length === 3) return ALPHABETIC_REGIONS + Number(region);
  return (region.charCodeAt(0) - LOWER_A) * LETTERS + (region.charCodeAt(1) - LOWER_A);
}

/** The scripts and the region that a language is likely to mean. Unknown ones are empty. */
export class LikelySubtags {
  readonly usualScript: string;
  readonly usualRegion: string;
  readonly #scripts: string[] = [];
  /** For every region that can be written, its script's place in `scripts`, from 1, once asked. */
  #byRegion: Uint8Array | undefined;

  constructor(private readonly language: string) {
    ({ script: this.usualScript, region: this.usualRegion } = maximize(language));
  }

  /** `region` is two lower-case letters, three digits, or empty. */
  scriptIn(region: string): string {
    if (region === '' || this.usualScript === '') return this.usualScript;
    this.#byRegion ??= new Uint8Array(ALPHABETIC_REGIONS + NUMERIC_REGIONS);
    const index = indexOfRegion(region);
    const place = (this.#byRegion[index] ||= this.#placeOfScriptIn(region));
    return this.#scripts[place - 1] as string;
  }

  #placeOfScriptIn(region: string): number {
    const { script } = maximize(`${this.language}-${region}`);
    return this.#scripts.indexOf(script) + 1 || this.#scripts.push(script);
  }
}

const known = new Map<string, LikelySubtags>();

export function likelySubtagsOf(language: string): LikelySubtags {
  let likely = known.get(language);
  if (likely === undefined) {
    if (known.size >= MAX_LANGUAGES) known.clear();
    likely = new LikelySubtags(language);
    known.set(language, likely);
  }
  return likely;
}
