import { takeVaryOnAccepts, varyOnCalls } from '@conneg/core/features/accepts';
import { isFields } from '@conneg/core/internal';
import onHeaders from 'on-headers';
import type { Features } from '../base/middleware.js';
import type { ExpressHost } from '../base/host.js';

/** The options and the features of a mount, once `varyOnAccepts` has had its say. */
export function withVaryOnAccepts<Host extends ExpressHost>(
  options: unknown,
  features: Features<Host>,
): [options: unknown, features: Features<Host>] {
  if (!isFields(options) || options.varyOnAccepts === undefined) return [options, features];
  const [isOn, others] = takeVaryOnAccepts(options);
  const passed: Features<Host>['passed'] = (host, next) => {
    varyOnCalls(host.request, host.rawResponse, onHeaders);
    features.passed(host, next);
  };
  return [others, isOn ? { ...features, passed } : features];
}
