import type { ResponseHeaders } from './headers.js';
import type { OutgoingValue } from './vary.js';

type Fields = Readonly<Record<string, OutgoingValue>>;

/** The headers that were passed to `writeHead`. They are the caller's, so a change makes a copy. */
export class PassedHeaders implements ResponseHeaders {
  constructor(public fields: Fields) {}

  getHeader(name: string): OutgoingValue {
    return this.fields[name.toLowerCase()];
  }

  setHeader(name: string, value: string): void {
    this.fields = { ...this.fields, [name.toLowerCase()]: value };
  }

  removeHeader(name: string): void {
    const others = Object.entries(this.fields).filter(([each]) => each !== name.toLowerCase());
    this.fields = Object.fromEntries(others);
  }
}

export function hasLowerCaseNames(fields: unknown): fields is Fields {
  if (typeof fields !== 'object' || fields === null || Array.isArray(fields)) return false;
  for (const name in fields) if (name !== name.toLowerCase()) return false;
  return true;
}
