// What only Node's responses and frameworks need of a delivery. The edge's bundles leave it out.
import { ignore, type Stream } from '../../response/body.js';
import { IDENTIFYING_HEADERS, removeHeaders } from '../../response/headers.js';
import { asError } from '../../response/problem.js';
import { isOnlyRows, isRows } from '../../response/rows.js';
import { DEFAULT_JSON, Delivery, TYPE } from './delivery.js';
import { flushHeadersOnPipe } from './event-stream.js';
import { beforeFirstWrite } from './first-write.js';
import type { TaggingHost } from '../../features/values/format-tags.js';
import { statusOf } from '../exchange/host.js';
import { waitAtMost } from './pump.js';

/** Long enough for a missing file to fail, in milliseconds. */
const PATIENCE = 100;
/** A route has made them of its JSON's bytes. */
const DIGESTS = ['content-digest', 'repr-digest', 'digest', 'content-md5'];

export class NodeDelivery extends Delivery {
  declare readonly host: TaggingHost;

  override setLabels(): void {
    super.setLabels();
    if (!this.forbidsText) return;
    beforeFirstWrite(this.host.rawResponse, (piece) => {
      this.fit(piece);
    });
  }

  /** For JSON that the framework makes and labels. Its default label is replaced at the very end. */
  setLabelsBesideFramework(): void {
    const { host } = this;
    const { contentType } = this.choice;
    const given = host.headers.getHeader(TYPE);
    const isDefault = given === undefined || (given === DEFAULT_JSON && host.labelsAtOnce);
    if (isDefault) this.values[TYPE] = contentType;
    else if (contentType !== 'application/json') this.set(TYPE, contentType);
    this.setLanguageAndLocation();
  }

  /** For a response that other code has taken over, and may have labelled already. */
  disown(): void {
    this.removeLabels();
    removeHeaders(this.host.headers, IDENTIFYING_HEADERS);
  }

  override iterates(value: unknown): value is Stream {
    return this.isAutomatic ? isOnlyRows(value) : isRows(value);
  }

  override markFormat(): void {
    const { host } = this;
    if (statusOf(host) >= 300) return;
    // Only a mount with serializers takes the mark off again, for the route's If-Match.
    if (this.scope.isMountedWithSerializers) host.tags?.mark(host.headers, this.choice);
    if (this.isAutomatic) removeHeaders(host.headers, DIGESTS);
  }

  override flushHeaders(): void {
    flushHeadersOnPipe(this.host);
  }

  override attach(
    chunks: AsyncIterable<Uint8Array>,
    start: Promise<void>,
    isFed: boolean,
  ): Promise<void> {
    const { host } = this;
    if (!host.attachStream) return start;
    const early = waitAtMost(start, isFed ? 0 : PATIENCE);
    const late = early.then(() => start, ignore);
    host.attachStream(
      chunks,
      late.catch((error: unknown) => Promise.reject(asError(error))),
    );
    return early;
  }
}
