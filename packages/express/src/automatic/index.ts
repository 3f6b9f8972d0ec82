// Under `automatic`, each value that a route gives `res.json` is negotiated.
import {
  canBeAnswered,
  closeUnwanted,
  heedOwnLabel,
  sendUnlessJson,
  takesAutomatically,
  takesStream,
} from '@conneg/core/features/automatic';
import { discardValue, isEnvelope, mayBeRows, rowsOf } from '@conneg/core/features/values';
import { isPlainValue, mistake, ownerOf, type BaseExchange } from '@conneg/core/internal';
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
  /** Whether the route gave its value to `res.send`. */
  private cameBySend = false;

  /** Tells whether the request may go on from an `automatic` mount. */
  watchValues(): boolean {
    const { watcher, rawResponse: response } = this;
    const onJson = this.json.bind(this);
    (response as Watched)[TAKER] = this;
    watcher.onJson = onJson;
    if (watcher.wrappers) noteJsonWrappers(response);
    else watcher.watchSending(noteJsonWrappers);
    return canBeAnswered(this.exchange);
  }

  override sendJson(value: object): void {
    // Under `automatic`, these are collected rows.
    const wrapper = this.exchange.outgoing.delivery?.isAutomatic && this.passedWrapper;
    if (wrapper) wrapper.call(this.rawResponse, value);
    else super.sendJson(value);
  }

  needsArray(isAutomatic: boolean): boolean {
    return isAutomatic && (this.isWrapped('json') || this.isWrapped('send'));
  }

  /** The outermost code of the application's that has seen the value before conneg. */
  private get passedWrapper(): Response['send'] | undefined {
    const { rawResponse: response } = this;
    return this.cameBySend && this.isWrapped('send') ? response.send : outermostJson(response);
  }

  /** Whether the application has put code of its own around a method. */
  private isWrapped(name: 'send' | 'json'): boolean {
    const { watcher, rawResponse: response } = this;
    const inner = watcher.innerMethod(name);
    return (
      (name === 'json' && outermostJson(response) !== undefined) ||
      response[name] !== watcher.wrappers?.[name] ||
      inner !== ownerOf(response, name)?.[name] ||
      !String(inner).includes(SETTING_READ_BY[name])
    );
  }

  /** Gives `false` if Express is to go on as it would without conneg. */
  private take(exchange: BaseExchange, given: unknown): boolean {
    const { watcher, rawResponse: response } = this;
    // Express sends no streams, so even one of strings can only be meant as rows.
    const value = takesStream(exchange, given) ? rowsOf(given) : given;
    heedOwnLabel(exchange, value);
    if (!takesAutomatically(exchange, value)) return false;
    this.cameBySend = isPlainValue(watcher.sent) || mayBeRows(watcher.sent);
    if (isEnvelope(value) && this.passedWrapper) {
      // To run the wrapper again could wrap the value twice, and not to could show hidden fields.
      discardValue(value);
      throw mistake(
        'a wrapper of res.json() or res.send() cannot look into the cursor in this value. Read the rows into an array first.',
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
    if (isOurs && closeUnwanted(exchange, parameters[0])) parameters[0] = null;
    try {
      return watcher.sendJson(parameters);
    } catch (error) {
      if (exchange.outgoing.delivery?.isAutomatic) exchange.withdraw();
      throw error;
    }
  }
}
