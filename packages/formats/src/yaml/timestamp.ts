// https://yaml.org/type/timestamp.html

const DAY = /(\d{4})-(\d\d?)-(\d\d?)/;
const TIME = /(?:[Tt]|[ \t]+)(\d\d?):(\d\d?):(\d\d?)(?:\.(\d+))?/;
const ZONE = /[ \t]*(?:Z|([-+])([012]?\d)(?::([0-5]\d))?)/;
const TIMESTAMP = /* @__PURE__ */ new RegExp(
  `^${DAY.source}(?:${TIME.source}(?:${ZONE.source})?)?$`,
);

/** Undefined unless the calendar has that day, and the clock that time. */
export function dateOf(text: string): Date | undefined {
  const match = TIMESTAMP.exec(text);
  if (!match) return undefined;
  const part = (group: number): number => Number(match[group] ?? 0);
  const [month, day, hour, minute, second] = [part(2) - 1, part(3), part(4), part(5), part(6)];
  const millisecond = Number((match[7] ?? '').slice(0, 3).padEnd(3, '0'));
  const offset = (match[8] === '-' ? -1 : 1) * (part(9) * 60 + part(10));

  // `Date.UTC` would take the year 50 for 1950.
  const date = new Date(0);
  date.setUTCFullYear(part(1), month, day);
  if (date.getUTCMonth() !== month || date.getUTCDate() !== day) return undefined;
  // ISO 8601 has a leap second, and 24:00:00 for the end of a day.
  const isEndOfDay = hour === 24 && minute + second + millisecond === 0;
  if ((hour > 23 && !isEndOfDay) || minute > 59 || second > 60) return undefined;
  date.setUTCHours(hour, minute - offset, second, millisecond);
  return date;
}
