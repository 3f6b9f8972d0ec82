// What `automatic`, ETags of formats and a framework's JSON path add. The edge's bundles leave it out.
import type { Choice } from '../../decision/index.js';
import type { ResponseHeaders } from '../../response/headers.js';
import type { TaggingHost } from '../../features/values/format-tags.js';
import { statusOf } from './host.js';
import { JSON_PATH } from '../../features/values/json-path.js';
import { NodeDelivery } from '../respond/node-delivery.js';
import { Outgoing } from './outgoing.js';
import type { Scope } from '../mount/scope.js';

export class NodeOutgoing extends Outgoing {
  declare readonly host: Outgoing['host'] & TaggingHost;
  declare delivery: NodeDelivery | undefined;
  override readonly jsonPath = JSON_PATH;
  /** Puts back an If-None-Match that was reworded for the route. */
  restoreRequest: (() => void) | undefined = undefined;
  /** The mount under which the route may yet give a value, or a 304 in its place. */
  private valueMount: Scope | undefined = undefined;

  override awaitValue(mount: Scope | undefined): void {
    this.restoreRequest?.();
    this.valueMount = undefined;
    super.awaitValue(mount);
    const { tags } = this.host;
    if (mount === undefined || tags === undefined) return;
    if (mount.serializers.length > 0) tags.reword(this, mount);
    if (!mount.isAutomatic && !this.restoreRequest) return;
    this.valueMount = mount;
    this.watchHeaders();
  }

  /** Starts a try, and leaves the response unlabelled until it is known who makes the body. */
  beginAutomatically(choice: Choice<string>, scope: Scope): NodeDelivery {
    this.makeWay();
    return (this.delivery = new NodeDelivery(this.host, scope, choice, true));
  }

  /** Under `automatic`, the application's own headers stay. */
  override withdraw(): void {
    const { delivery } = this;
    if (delivery?.isAutomatic && !delivery.isReplaced) delivery.replace();
    else super.withdraw();
  }

  protected override newDelivery(choice: Choice<string>, scope: Scope): NodeDelivery {
    return new NodeDelivery(this.host, scope, choice, false);
  }

  protected override finish(headers: ResponseHeaders): void {
    super.finish(headers);
    if (this.valueMount && statusOf(this.host) === 304) {
      this.host.tags?.finishNotModified(this, this.valueMount, headers);
    }
  }
}
