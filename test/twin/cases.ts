// Crosses the parts into cases. A case names one of each part.
import { createHash } from 'node:crypto';
import { EXPRESS } from './express';
import { FASTIFY } from './fastify';
import { KOA } from './koa';
import { HEADS, REQUESTS, VALUES } from './parts';

export const FRAMEWORKS = { ...EXPRESS, ...KOA, ...FASTIFY };

/** A wrapper that can stand on `either` side of the mount is tried on both. */
const placed = (wrappers) =>
  Object.fromEntries(
    Object.entries(wrappers).flatMap(([name, { either, seesBodyOn = [], ...rest }]) =>
      either
        ? ['before', 'after'].map((side) => [
            `${name}, ${side} the mount`,
            { ...rest, [side]: either, seesBody: seesBodyOn.includes(side) },
          ])
        : [[name, rest]],
    ),
  );

const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]));

export function partsOf(framework) {
  const { ways, wrappers, errorHandlers } = FRAMEWORKS[framework];
  return {
    wrapper: placed(wrappers),
    errorHandler: errorHandlers,
    value: Object.fromEntries(
      Object.entries(VALUES).filter(([, { except }]) => !framework.startsWith(except)),
    ),
    way: mapValues(ways, (way) => (way.send ? way : { send: way })),
    head: HEADS,
    request: REQUESTS,
  };
}

export function patchOf(framework, name) {
  const patch = FRAMEWORKS[framework].patches[name] ?? {};
  return typeof patch === 'function' ? { apply: patch } : patch;
}

export const lookUp = (parts, names) => mapValues(names, (name, part) => parts[part][name]);

const ALL = undefined;
const FAILING = ['a circle', 'a throw'];
const TELLING = ['an object', 'toJSON', 'a number', 'a circle'];

// Each row is a product. A part that it does not name is the usual one.
const ALWAYS = [
  { value: ALL },
  { head: ALL },
  { request: ALL, head: ['its own ETag'] },
  { way: ALL, value: ['an object', 'a circle'] },
];

const ALWAYS_UNPATCHED = [
  { way: ALL, head: ['status 201'] },
  { wrapper: ALL, value: ['an object', 'a number', 'markup and Unicode', 'a generator'] },
  {
    wrapper: ALL,
    value: ['a throw'],
    errorHandler: ['an error handler that sends a value', 'an error handler that sends text'],
  },
  { errorHandler: ALL, value: FAILING },
];

const SAMPLED = [
  { value: ALL, wrapper: ALL },
  { value: ALL, way: ALL },
  { way: ALL, wrapper: ALL },
  { head: ALL, way: ALL },
  { head: ALL, request: ALL, value: TELLING },
  { head: ['status 201', 'status 302', 'status 404', 'a header that Node rejects'], wrapper: ALL },
  { errorHandler: ALL, wrapper: ALL, value: ['an object', 'a throw'] },
  { request: ALL, wrapper: ALL, head: ['status 200', 'its own ETag'] },
  { errorHandler: ALL, way: ALL, value: FAILING },
  { errorHandler: ALL, head: ALL, value: ['an object', 'a circle'] },
];

/** The share of the sampled cases that a run tries. Each framework gets another sample. */
const SHARE = Number(process.env.TWIN_SHARE ?? 0.04);

function isInSample(framework, names) {
  const hash = createHash('sha256')
    .update(framework + JSON.stringify(names))
    .digest();
  return hash.readUInt16BE() / 2 ** 16 < SHARE;
}

function isComparable({ way, wrapper, head, value }, { errorHandler }) {
  // Two responses race there even without conneg.
  if (way.assumesSent && (wrapper.isLate || /later|rejects/.test(errorHandler))) return false;
  // Any hook, conneg's too, makes Fastify hand such a fault to the error handler, not the caller.
  if (way.catchesWithoutHooks && head.failsLast) return false;
  if (value.countsCalls && wrapper.stringifiesTwice) return false;
  return !(value.inTwin && way.mayStayJson);
}

export function casesOf(framework, isPatched) {
  const parts = partsOf(framework);
  const names = mapValues(parts, (part) => Object.keys(part));
  const usual = mapValues(names, ([first]) => first);
  const cross = (product) =>
    Object.entries(product).reduce(
      (cases, [part, chosen = names[part]]) =>
        cases.flatMap((each) => chosen.map((name) => ({ ...each, [part]: name }))),
      [usual],
    );
  const redacting = names.wrapper.filter((name) => /redact|setReplySerializer,/.test(name));
  const more = isPatched
    ? [...cross({ wrapper: redacting }), ...cross({ errorHandler: ALL, value: FAILING })]
    : [
        ...ALWAYS_UNPATCHED.flatMap(cross),
        ...SAMPLED.flatMap(cross).filter((each) => isInSample(framework, each)),
      ];
  const cases = [...ALWAYS.flatMap(cross), ...more].filter((each) =>
    isComparable(lookUp(parts, each), each),
  );
  return [...new Map(cases.map((each) => [JSON.stringify(each), each])).values()];
}
