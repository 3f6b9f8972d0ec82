/** Middleware of another kind that stands for a mount, as `languagePaths` does. */
export interface StandIn {
  /** What the application passes to `negotiate` in order to name it. */
  readonly mount: unknown;
  /** Its options, as `negotiation()` takes them. */
  readonly offers: object;
  /** Undefined for a request that it leaves alone, which passes no mount of it. */
  readonly language?: string | undefined;
}

const STAND_IN = /* @__PURE__ */ Symbol('conneg.standIn');

/** `request` is the object that `override` functions are called with. */
export const standInOf = (request: object): StandIn | undefined =>
  (request as { [STAND_IN]?: StandIn })[STAND_IN];

export function noteStandIn(request: object, standIn: StandIn): void {
  (request as { [STAND_IN]?: StandIn })[STAND_IN] = standIn;
}
