import type { ResponseHeaders } from './headers.js';
import type { OutgoingValue } from './vary.js';

type Fields = Readonly<Record<string, OutgoingValue>>;

/** Each response has these two, and a name that is made anew is slow to store a value under. */
export const lowerCased = (name: string): string =>
  name === 'Vary' ? 'vary' : name === 'Content-Type' ? 'content-type' : name.toLowerCase();

/**
 * The headers that were passed to `writeHead`. Mostly they are the framework's own object, and a
 * change to `kept` shows in them. Otherwise they are the caller's, and a change makes a copy.
 */
export class PassedHeaders implements ResponseHeaders {
  constructor(
    public fields: Fields,
    private readonly kept?: ResponseHeaders,
  ) {}

  getHeader(name: string): OutgoingValue {
    return this.fields[name] ?? this.fields[lowerCased(name)];
  }

  setHeader(name: string, value: string): void {
    const key = lowerCased(name);
    this.kept?.setHeader(key, value);
    if (this.fields[key] !== value) this.fields = { ...this.fields, [key]: value };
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
