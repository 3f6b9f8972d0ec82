import { IDENTITY, type Choice, type VariantSpec } from '../../decision/index.js';
import { addAlternates } from '../../response/alternates.js';
import { bytesOf, isPlainValue, type Stream } from '../../response/body.js';
import { hasSignature } from '../../response/content-coding.js';
import {
  IDENTIFYING_HEADERS,
  removeHeaders,
  type ResponseHeaders,
} from '../../response/headers.js';
import { addsUtf8, labels, type Label } from '../../response/label.js';
import { isOnlyRows, isRows } from '../../response/rows.js';
import { UTF_8 } from '../../response/text.js';
import { hyphenated } from '../../syntax/hyphens.js';
import { MediaType } from '../../syntax/media-type.js';
import { Departure } from './departure.js';
import { forbidBuffering, isEventStream } from './event-stream.js';
import { beforeFirstWrite } from './first-write.js';
import { statusOf, type OwnHost } from '../exchange/host.js';
import type { Scope } from '../mount/scope.js';

const TYPE = 'content-type';
const LANGUAGE = 'content-language';
const LOCATION = 'content-location';
const ENCODING = 'content-encoding';
const NAMES = {
  [TYPE]: 'Content-Type',
  [LANGUAGE]: 'Content-Language',
  [LOCATION]: 'Content-Location',
  [ENCODING]: 'Content-Encoding',
};
type Name = keyof typeof NAMES;

const NOT_MODIFIED = 304;
/** Express and Fastify add a charset to all JSON, and Koa 2 calls all of it application/json. */
export const DEFAULT_JSON = 'application/json; charset=utf-8';

/**
 * One try at sending a choice, and its labels. They are set before its handler runs, since the
 * handler may send by itself, and so must come off again if another body goes out.
 */
export class Delivery {
  readonly label: Label;
  readonly departure: Departure;
  /** Whether another response has taken its place. */
  isReplaced = false;
  /** The status that the labels are meant for. */
  private readonly status: number;
  private readonly variant: VariantSpec | undefined;
  /** The labels that are in place, and still ours to take off. */
  private readonly values: Record<Name, string | undefined> = {
    'content-type': undefined,
    'content-language': undefined,
    'content-location': undefined,
    'content-encoding': undefined,
  };

  constructor(
    readonly host: OwnHost,
    readonly scope: Scope,
    readonly choice: Choice<string>,
    readonly isAutomatic: boolean,
  ) {
    this.label = labels.get(choice.contentType) as Label;
    this.departure = new Departure(host.rawResponse);
    this.status = statusOf(host);
    this.variant =
      choice.variant && scope.plan.variantSpecs?.find(({ source }) => source === choice.variant);
  }

  setLabels(): void {
    const { host } = this;
    this.set(TYPE, this.choice.contentType);
    this.setLanguageAndLocation();
    // Only a variant's: one chosen from a list says nothing of the bytes that the handler gives.
    const encoding = this.variant?.encoding?.value;
    if (encoding?.toLowerCase() !== IDENTITY) this.set(ENCODING, encoding);
    if (isEventStream(this.label)) forbidBuffering(host);
    if (!this.forbidsText) return;
    beforeFirstWrite(host.rawResponse, (piece) => {
      this.fit(piece);
    });
  }

  /** For JSON that the framework makes and labels. Its default label is replaced at the very end. */
  setLabelsBesideFramework(hasLabelled: boolean | undefined): void {
    const { contentType } = this.choice;
    const given = this.host.headers.getHeader(TYPE);
    const isDefault = given === undefined || (given === DEFAULT_JSON && hasLabelled);
    if (isDefault) this.values[TYPE] = contentType;
    else if (contentType !== 'application/json') this.set(TYPE, contentType);
    this.setLanguageAndLocation();
  }

  /** Whether a value is to be sent as rows. */
  iterates(value: unknown): value is Stream {
    return this.isAutomatic ? isOnlyRows(value) : isRows(value);
  }

  /** For a response that other code has taken over, and may have labelled already. */
  disown(): void {
    this.removeLabels();
    removeHeaders(this.host.headers, IDENTIFYING_HEADERS);
  }

  removeLabels(): void {
    for (const name in this.values) this.remove(name as Name);
  }

  /** Makes way for another response, if there still can be one. */
  replace(): void {
    if (this.host.rawResponse.headersSent) return;
    this.isReplaced = true;
    this.removeLabels();
  }

  removeEncoding(): void {
    this.remove(ENCODING);
  }

  /** The handler has given its body, so that is in the chosen language, whatever the status. */
  keepLanguage(): void {
    if (!this.isStillMeant) this.values[LANGUAGE] = undefined;
  }

  /** Makes the labels true of a body, or of its first piece. A stream tells nothing yet. */
  fit(body: unknown): void {
    const { isJson, type } = this.label;
    if (!isJson && !type.subtype.includes('json') && isPlainValue(body)) this.remove(TYPE);
    if (!this.forbidsText) return;
    if (typeof body === 'string' || isPlainValue(body)) {
      this.remove(ENCODING);
      this.labelAsUtf8();
      return;
    }
    const bytes = bytesOf(body);
    const encoding = this.values[ENCODING];
    if (!bytes || !encoding || this.isStillMeant) return;
    if (hasSignature(bytes, encoding)) this.values[ENCODING] = undefined;
    else this.remove(ENCODING);
  }

  /** The last look, as `headers` go out. */
  finish(headers: ResponseHeaders): void {
    const status = statusOf(this.host);
    const contentType = this.values[TYPE];
    if (!this.isStillMeant) {
      for (const name of [LANGUAGE, LOCATION, ENCODING] as const) this.remove(name, headers);
      if (this.isAutomatic) return;
      if (status >= 500 && contentType) removeHeaders(headers, IDENTIFYING_HEADERS);
    } else if (this.variant && !this.isReplaced && status < 400) {
      addAlternates(headers, this.scope.plan, this.variant);
    }
    if (!contentType || !this.label.isJson || this.label.charset !== UTF_8) return;
    const current = headers.getHeader(TYPE);
    if (typeof current !== 'string' || current === contentType) return;
    const isDefault = current === DEFAULT_JSON && (status < 400 || this.isAutomatic);
    if (isDefault || addsUtf8(current, this.label)) headers.setHeader(NAMES[TYPE], contentType);
  }

  /** Whether plain UTF-8 text would make a label false. */
  private get forbidsText(): boolean {
    return this.values[ENCODING] !== undefined || this.label.charset !== UTF_8;
  }

  private get isStillMeant(): boolean {
    const status = statusOf(this.host);
    return status < 300 || status === NOT_MODIFIED || status === this.status;
  }

  private setLanguageAndLocation(): void {
    const { language } = this.choice;
    this.set(LANGUAGE, language && hyphenated(language));
    this.set(LOCATION, this.variant?.href);
  }

  private labelAsUtf8(): void {
    const { host, label, values } = this;
    if (label.charset === UTF_8 || host.headers.getHeader(TYPE) !== (values[TYPE] ?? null)) return;
    this.set(TYPE, String(MediaType.parse(label.type, { charset: UTF_8 })));
  }

  private set(name: Name, value: string | undefined): void {
    if (value) this.host.headers.setHeader(NAMES[name], (this.values[name] = value));
  }

  /** A value that other code has put in its place stays. */
  private remove(name: Name, headers = this.host.headers): void {
    const value = this.values[name];
    if (value === undefined) return;
    this.values[name] = undefined;
    if (headers.getHeader(name) === value) headers.removeHeader(name);
  }
}
