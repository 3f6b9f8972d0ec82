// conneg beside its peers. An argument picks the races whose title has it.
import { execFileSync } from 'node:child_process';
import { IncomingMessage, ServerResponse } from 'node:http';
import {
  createNegotiator,
  preferredEncoding,
  preferredLanguage,
  preferredType,
} from '@conneg/core';
import { negotiation } from '@conneg/express';
import { negotiate as fastifyNegotiate } from '@fastify/accept-negotiator';
import hapi from '@hapi/accept';
import accepts from 'accepts';
import Negotiator from 'negotiator';
import { cycle, fresh, machine, race, report } from './harness.mjs';
import { CHROME, neverSeen, newWeights, repeating } from './headers.mjs';
import { newVisitors, SITE_LANGUAGES, siteMix } from './site-mix.mjs';

const TYPES = ['application/json', 'text/html', 'text/csv'];
const LANGUAGES = ['en', 'de', 'es', 'fr', 'ja'];
const ENCODINGS = ['br', 'gzip', 'identity'];

const byType = createNegotiator({ types: TYPES });
const byLanguage = createNegotiator({ languages: LANGUAGES });
const byEncoding = createNegotiator({ encodings: ENCODINGS });
const byAll = createNegotiator({ types: TYPES, languages: LANGUAGES, encodings: ENCODINGS });
const byVariant = createNegotiator({
  variants: TYPES.flatMap((type) =>
    LANGUAGES.flatMap((language) => ENCODINGS.map((encoding) => ({ type, language, encoding }))),
  ),
});

// The adapter knows Express's prototypes by these methods.
class Request extends IncomingMessage {
  accepts() {}
}
class Response extends ServerResponse {
  format() {}
}

/** Node's own request and response, as an Express route gets them. */
function inRoute(middleware) {
  return {
    prepare(headers) {
      const request = Object.assign(new Request(), { headers });
      request.res = new Response(request).setHeader('X-Powered-By', 'Express');
      middleware(request, request.res, () => {});
      return request;
    },
    call: (request) => request.negotiate(['application/json', 'text/html', 'text/csv'])?.type,
  };
}

const CONTENDERS = {
  accept: {
    'conneg, compiled': (headers) => byType.negotiate(headers).type,
    'conneg, preferredType': ({ accept }) =>
      preferredType(accept, ['application/json', 'text/html', 'text/csv']),
    'conneg, req.negotiate': inRoute(negotiation()),
    '  the same, without Vary': inRoute(negotiation({ vary: false })),
    negotiator: (headers) => new Negotiator({ headers }).mediaType(TYPES),
    accepts: (headers) => accepts({ headers }).types(TYPES),
    '@hapi/accept': ({ accept }) => hapi.mediaType(accept, TYPES),
  },
  'accept-language': {
    'conneg, compiled': (headers) => byLanguage.negotiate(headers).language,
    'conneg, preferredLanguage': (headers) =>
      preferredLanguage(headers['accept-language'], ['en', 'de', 'es', 'fr', 'ja']),
    negotiator: (headers) => new Negotiator({ headers }).language(LANGUAGES),
    accepts: (headers) => accepts({ headers }).languages(LANGUAGES),
    '@hapi/accept': (headers) => hapi.language(headers['accept-language'], LANGUAGES),
  },
  'accept-encoding': {
    'conneg, compiled': (headers) => byEncoding.negotiate(headers).encoding,
    'conneg, preferredEncoding': (headers) =>
      preferredEncoding(headers['accept-encoding'], ['br', 'gzip', 'identity']),
    negotiator: (headers) => new Negotiator({ headers }).encoding(ENCODINGS),
    accepts: (headers) => accepts({ headers }).encodings(ENCODINGS),
    '@hapi/accept': (headers) => hapi.encoding(headers['accept-encoding'], ENCODINGS),
    '@fastify/accept-negotiator': (headers) =>
      fastifyNegotiate(headers['accept-encoding'], ENCODINGS),
  },
  all: {
    'conneg, three lists': (headers) => byAll.negotiate(headers).key,
    'conneg, 45 variants': (headers) => byVariant.negotiate(headers).key,
    negotiator(headers) {
      const each = new Negotiator({ headers });
      return [each.mediaType(TYPES), each.language(LANGUAGES), each.encoding(ENCODINGS)];
    },
  },
};

const NAMES = ['accept', 'accept-language', 'accept-encoding'];

/** Makes a request's headers, each from its source. */
function headersFrom(sourceOf, names) {
  const sources = names.map((name) => [name, sourceOf(name)]);
  return () => {
    const headers = {};
    for (const [name, next] of sources) headers[name] = next();
    return headers;
  };
}

/** One of conneg's ways on a site mix, with the caches to itself, as on a real site. */
function onSite(nextVisitor, name, contender, names) {
  const negotiator = (headers) => {
    const each = new Negotiator({ headers });
    const language = each.language(SITE_LANGUAGES);
    return names === NAMES ? [each.mediaType(TYPES), language, each.encoding(ENCODINGS)] : language;
  };
  const headersOf = () => {
    const visitor = nextVisitor();
    const headers = {};
    for (const each of names) headers[each] = fresh(visitor[each]);
    return headers;
  };
  return [{ [name]: contender, negotiator }, headersOf];
}

const SITE = { types: TYPES, languages: SITE_LANGUAGES, encodings: ENCODINGS };
const MIXES = {
  'site mix, in a loop': () => cycle(siteMix()),
  'site mix, new visitors': newVisitors,
};

const RACES = {};
for (const [mix, visitors] of Object.entries(MIXES)) {
  RACES[`${mix}: languages`] = () => {
    const { negotiate } = createNegotiator({ languages: SITE_LANGUAGES });
    return onSite(visitors(), 'conneg, compiled', negotiate, ['accept-language']);
  };
  RACES[`${mix}: preferredLanguage`] = () => {
    const prefer = (headers) => preferredLanguage(headers['accept-language'], SITE_LANGUAGES);
    return onSite(visitors(), 'conneg, preferredLanguage', prefer, ['accept-language']);
  };
  RACES[`${mix}: all three headers`] = () =>
    onSite(visitors(), 'conneg, three lists', createNegotiator(SITE).negotiate, NAMES);
}
for (const name of NAMES) {
  const traffic = {
    'real clients, repeating': repeating,
    'never seen before': neverSeen,
    'never seen, with new weights': newWeights,
  };
  for (const [kind, sourceOf] of Object.entries(traffic)) {
    RACES[`${name}: ${kind}`] = () => [CONTENDERS[name], headersFrom(sourceOf, [name])];
  }
}
RACES['accept: Chrome alone'] = () => [CONTENDERS.accept, () => ({ accept: fresh(CHROME.accept) })];
RACES['all three headers, repeating'] = () => [CONTENDERS.all, headersFrom(repeating, NAMES)];

async function run(title) {
  const [contenders, headersOf] = RACES[title]();
  const entries = Object.entries(contenders).map(([name, contender]) => {
    const { prepare = (headers) => headers, call = contender } =
      typeof contender === 'function' ? {} : contender;
    return [name, { input: () => prepare(headersOf()), call }];
  });
  report(title, await race(Object.fromEntries(entries)), 'negotiator');
}

const [, script, wanted = ''] = process.argv;
if (Object.hasOwn(RACES, wanted)) {
  await run(wanted);
} else {
  console.log(`${machine}. Time per call, and speed as a multiple of negotiator's.`);
  // A process for each race, so that none finds the caches full of another's headers.
  for (const title of Object.keys(RACES).filter((each) => each.includes(wanted))) {
    execFileSync(process.execPath, [script, title], { stdio: 'inherit' });
  }
}
