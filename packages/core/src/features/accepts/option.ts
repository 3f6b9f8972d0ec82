import { fieldsOf, readBoolean } from '../../options/mistakes.js';

export interface AcceptsOptions {
  /** From here on, `accepts` and its three siblings add the header that they read to Vary. */
  readonly varyOnAccepts?: boolean | undefined;
}

/** The option, and the others, which are the base's. */
export function takeVaryOnAccepts(options: unknown): [isOn: boolean, others: object] {
  const { varyOnAccepts = false, ...others } = Object.fromEntries(fieldsOf(options, 'options'));
  return [readBoolean(varyOnAccepts, 'varyOnAccepts'), others];
}
