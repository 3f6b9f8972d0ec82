export type OutgoingValue = string | number | readonly string[] | undefined;

/** The headers of a response that has not gone out yet. Node's response fits. */
export interface ResponseHeaders {
  getHeader(name: string): OutgoingValue;
  setHeader(name: string, value: string | string[]): unknown;
  removeHeader(name: string): unknown;
}
