// Under `automatic`, each value that a route gives `res.json` is negotiated.
import { canBeAnswered, sendUnlessJson, takesAutomatically } from '@conneg/core/features/automatic';
import { ownerOf } from '@conneg/core/internal';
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

  private json(parameters: [unknown?]): Response {
    const { watcher, rawResponse: response } = this;
    const exchange = exchangeOf(this.request);
    const [value] = parameters;
    const isOurs = (response as Watched)[TAKER] === this && parameters.length === 1;
    if (isOurs && takesAutomatically(exchange, value)) {
      const resume = (): Response => watcher.innerMethod('json').apply(response, parameters);
      this.resumeJson = resume;
      if (sendUnlessJson(exchange, value)) return response;
    }
    try {
      return watcher.sendJson(parameters);
    } catch (error) {
      if (exchange.outgoing.delivery?.isAutomatic) exchange.withdraw();
      throw error;
    }
  }
}
