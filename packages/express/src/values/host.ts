// How a value takes Express's own JSON path on its way to another format.
import {
  FormatTags,
  JSON_PATH,
  type Interception,
  type ValueHost,
} from '@conneg/core/features/values';
import {
  isRows,
  mapRows,
  ownerOf,
  type Extensions,
  type JsonPath,
  type Outgoing,
  type Tags,
} from '@conneg/core/internal';
import { ExpressHost } from '../base/host.js';
import { interceptJson } from './json-path.js';
import { pause } from './pause.js';

type Replacer = Parameters<typeof JSON.stringify>[1];

export class ExpressValueHost extends ExpressHost implements ValueHost, Extensions {
  /** Whether a call is running after which a route takes the response for sent. */
  isInLastCall = false;
  /** Runs the rest of `res.json`, for the value that `automatic` is deciding on. */
  resumeJson: (() => void) | undefined = undefined;
  /** Whether the body has been through the application's wrappers as JSON. They run only once. */
  private isPastWrappers = false;

  get jsonPath(): JsonPath {
    return JSON_PATH;
  }

  createTags(outgoing: Outgoing): Tags {
    return new FormatTags(outgoing);
  }

  override send(body: string | Uint8Array): void {
    super.send(body, this.isPastWrappers ? ownerOf(this.rawResponse, 'send') : undefined);
  }

  override fail(error: Error): void {
    this.isPastWrappers = false;
    super.fail(error);
  }

  intercept(given: Interception): boolean {
    const { request, rawResponse: response } = this;
    const { value, isAutomatic, keepsObjects } = given;
    if (keepsObjects || !(isAutomatic || (typeof value === 'object' && value))) return false;
    const convert: Interception['convert'] = (text) => {
      const send = given.convert(text);
      this.isPastWrappers = send !== undefined;
      return send;
    };
    const run = (isAutomatic && this.resumeJson) || (() => response.json(value));
    interceptJson(request, response, { ...given, convert }, run);
    return true;
  }

  pause(): (() => void) | undefined {
    const { delivery } = this.exchange.outgoing;
    // A handler may still send by itself.
    const isOver = delivery?.isReplaced === false ? delivery.isAutomatic : this.isInLastCall;
    return isOver && !this.rawResponse.headersSent ? pause(this.rawResponse) : undefined;
  }

  /** For what does not go through `res.json`. Its `json replacer` setting may hide fields. */
  expose(value: unknown): unknown {
    const replacer = this.setting('json replacer') as Replacer;
    if (!replacer) return value;
    const replace = (item: unknown): unknown =>
      JSON.parse(JSON.stringify(item, replacer) || 'null');
    return isRows(value) ? mapRows(value, replace) : replace(value);
  }
}
