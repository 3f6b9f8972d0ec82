// What conneg may change in an answer, and nothing else. Each check gives the faults that it finds.
import { EXCUSES } from './excuses';
import { SECRET } from './parts';
import { rowsOf } from './rows';

const show = (value) => JSON.stringify(value)?.slice(0, 200);

const differs = (what, ours, twins) =>
  JSON.stringify(ours) === JSON.stringify(twins)
    ? []
    : [`${what} is ${show(ours)}, and the twin's ${show(twins)}`];

const faultIf = (isWrong, fault) => (isWrong ? [fault] : []);

const varyOf = ({ headers }) => headers.vary?.toLowerCase().split(/, */) ?? [];
const isCsv = ({ headers }) => /^text\/csv/.test(headers['content-type']);

const OF_THE_BYTES = ['content-length', 'transfer-encoding', 'etag'];

function headerFaults(seen, twin, ignored) {
  const names = new Set(Object.keys({ ...seen.headers, ...twin.headers }));
  for (const name of ['date', 'vary', 'content-type', ...ignored]) names.delete(name);
  const besideAccept = (answer) => varyOf(answer).filter((name) => name !== 'accept');
  return [
    ...[...names].flatMap((name) => differs(name, seen.headers[name], twin.headers[name])),
    ...differs('Vary, but for Accept,', besideAccept(seen), besideAccept(twin)),
  ];
}

/** The framework's default label loses its charset. A route's own stays as it is. */
function labelFaults(seen, twin, { head, way }) {
  const [ours, twins] = [seen, twin].map(({ headers }) => headers['content-type']);
  const isOwn = (way.setsType || /json/.test(head.headers?.['content-type'])) && twin.status < 500;
  const isDefault = twins === 'application/json; charset=utf-8' && !isOwn;
  return isDefault && ours === 'application/json' ? [] : differs('Content-Type', ours, twins);
}

/** A 304, or an error in a body's place, has the tag of the format that the client would get. */
function mayDiffer({ status }, { value, wantsJson }) {
  if (value.inTwin) return OF_THE_BYTES;
  return status >= 300 && !wantsJson ? ['etag'] : [];
}

const sameAnswer = (seen, twin, parts) => [
  ...labelFaults(seen, twin, parts),
  ...headerFaults(seen, twin, mayDiffer(seen, parts)),
  ...differs('the body', seen.body, twin.body),
];

/** Long numbers keep their digits. */
function rowsOfJson(text) {
  try {
    return rowsOf(JSON.parse(text.replace(/(?<=":)\d{16,}/g, '"$&"')));
  } catch {
    // Koa leaves the label of a value on the text that an error handler puts in its place.
    return [text];
  }
}

const sameInCsv = (seen, twin, { isHead }) => [
  ...headerFaults(seen, twin, [...OF_THE_BYTES, 'content-encoding']),
  ...faultIf(!varyOf(seen).includes('accept'), 'Vary lacks Accept'),
  ...faultIf(
    seen.status < 300 && seen.headers.etag && seen.headers.etag === twin.headers.etag,
    "the ETag is JSON's",
  ),
  ...(isHead ? [] : differs('the CSV', seen.body, rowsOfJson(twin.body).join('\n'))),
];

/** A client that does not ask for Markdown gets the twin's answer, with no excuse but a page's Vary. */
function markdownFaults(seen, twin, { head }) {
  const isPage = twin.status < 300 && /^text\/html/.test(twin.headers['content-type']);
  // A 304 that never had a type may be a page's, and Fastify may fail once it has sent a page on.
  const wasHtml = /html/.test(head.headers?.['content-type']);
  const isInDoubt = wasHtml ? twin.status >= 500 : twin.status === 304;
  const isDue = isPage || twin.status === 304;
  return [
    ...differs('the status', seen.status, twin.status),
    ...differs('what ran', seen.notes, twin.notes),
    ...differs('Content-Type', seen.headers['content-type'], twin.headers['content-type']),
    ...headerFaults(seen, twin, []),
    ...differs('the body', seen.body, twin.body),
    ...(isInDoubt ? [] : differs('Accept in Vary', varyOf(seen).includes('accept'), isDue)),
  ];
}

export function faultsOf({ accept, hasProblems, hasMarkdown, seen }, twin, parts) {
  const { value, way, head, wrapper, patch } = parts;
  if (seen.failure) return [seen.failure];
  if (hasMarkdown) return markdownFaults(seen, twin, parts);
  const wantsJson = accept === 'application/json';
  const isOpaque = wrapper.isOpaque || patch.isOpaque;
  const facts = { ...parts, accept, hasProblems, seen, twin, wantsJson, isOpaque };
  const isExcusedFrom = (check) => Object.values(EXCUSES[check]).some((holds) => holds(facts));

  if (isExcusedFrom('secrecy')) return [];
  if (seen.body.includes(SECRET) && !twin.body.includes(SECRET) && !value.isBeyondJson) {
    return [`shows what the twin hides: ${show(seen.body)}`];
  }
  if (isExcusedFrom('status')) return [];
  if (seen.status !== twin.status) return differs('the status', seen.status, twin.status);
  if (isExcusedFrom('content')) return [];

  const steps = differs('what ran', seen.notes, twin.notes);
  if (isCsv(seen))
    return [...steps, ...faultIf(wantsJson, 'is CSV'), ...sameInCsv(seen, twin, parts)];

  const isDue = value.isData && head.isNegotiated && !way.mayStayJson && !way.fails;
  const mustBeCsv = accept === 'text/csv' && isDue && !isOpaque && !wrapper.fails;
  return [
    ...steps,
    ...faultIf(mustBeCsv, 'is not CSV'),
    ...sameAnswer(seen, twin, { ...parts, wantsJson }),
  ];
}

/** A cache must know it if clients got different types from one application. */
export function varyFaults({ mount, seen }, tries) {
  const hasCsv = tries.some(
    (other) => other.mount === mount && !other.seen.failure && isCsv(other.seen),
  );
  const isWrong = hasCsv && !seen.failure && seen.status < 400 && !varyOf(seen).includes('accept');
  return faultIf(isWrong, 'Vary lacks Accept');
}
