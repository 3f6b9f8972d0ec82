// Under `automatic`, each value that a route gives `res.json` is negotiated.
import {
  canBeAnswered,
  heedOwnLabel,
  sendUnlessJson,
  takesAutomatically,
  takesStream,
} from '@conneg/core/features/automatic';
import { discardValue, isEnvelope, StreamRows } from '@conneg/core/features/values';
import { mistake, ownerOf, type BaseExchange } from '@conneg/core/internal';
import type { Response } from 'express';
import { exchangeOf } from '../base/state.js';
import { ExpressValueHost } from '../values/host.js';
import { noteJsonWrappers, outermostJson } from './json-wrappers.js';

/** Of two copies of conneg, the one with the inner `automatic` mount takes the values. */
const TAKER = Symbol.for('conneg.automatic');

type Watched = Response & { [TAKER]?: object };

/**
 * Express keeps no copy of its methods, so one that was replaced on `express.response` itself shows
 * only by not reading these. A wrong "no" costs only memory.
 */
const SETTING_READ_BY = { send: 'etag fn', json: 'json replacer' };

export class AutomaticHost extends ExpressValueHost {
  /** Tells whether the request may go on from an `automatic` mount. */
  watchValues(): boolean {
    const { watcher, rawResponse: response } = this;
    const onJson = this.json.bind(this);
    (response as Watched)[TAKER] = this;
    watcher.onJson = onJson;
    watcher.watchSending();
    noteJsonWrappers(response);
    return canBeAnswered(this.exchange);
  }

  override sendJson(value: object): void {
    const { rawResponse: response } = this;
    // Under `automatic`, these are collected rows.
    const outermost = this.exchange.outgoing.delivery?.isAutomatic && outermostJson(response);
    if (outermost) outermost.call(response, value);
    else super.sendJson(value);
  }

  needsArray(isAutomatic: boolean): boolean {
    return isAutomatic && !this.isPathPlain;
  }

  /** Whether the application has put no code of its own around `res.json` and `res.send`. */
  private get isPathPlain(): boolean {
    const { watcher, rawResponse: response } = this;
    if (outermostJson(response)) return false;
    return (['send', 'json'] as const).every((name) => {
      const inner = watcher.innerMethod(name);
      return (
        response[name] === watcher.wrappers?.[name] &&
        inner === ownerOf(response, name)?.[name] &&
        String(inner).includes(SETTING_READ_BY[name])
      );
    });
  }

  /** Gives `false` if Express is to go on as it would without conneg. */
  private take(exchange: BaseExchange, given: unknown): boolean {
    const { watcher, rawResponse: response } = this;
    // Express sends no streams, so even one of strings can only be meant as rows.
    const value = takesStream(exchange, given) ? new StreamRows(given) : given;
    heedOwnLabel(exchange, value);
    if (!takesAutomatically(exchange, value)) return false;
    if (outermostJson(response) && isEnvelope(value)) {
      // To run the wrapper again could wrap the value twice, and not to could show hidden fields.
      discardValue(value);
      throw mistake(
        'a wrapper of res.json() cannot look into the cursor in this value. Read the rows into an array first.',
      );
    }
    const resume = (): Response => watcher.innerMethod('json').call(response, value);
    this.resumeJson = resume;
    return sendUnlessJson(exchange, value);
  }

  private json(parameters: [unknown?]): Response {
    const { watcher, rawResponse: response } = this;
    const exchange = exchangeOf(this.request);
    const isOurs = (response as Watched)[TAKER] === this && parameters.length === 1;
    if (isOurs && this.take(exchange, parameters[0])) return response;
    try {
      return watcher.sendJson(parameters);
    } catch (error) {
      if (exchange.outgoing.delivery?.isAutomatic) exchange.withdraw();
      throw error;
    }
  }
}
