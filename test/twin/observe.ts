// A program: `observe FRAMEWORK [PATCH]` serves each case with and without conneg, and prints
// what clients saw. It has a process of its own, to patch modules and to outlive uncaught errors.
import { AsyncLocalStorage } from 'node:async_hooks';
import { Agent, request } from 'node:http';
import { gunzipSync } from 'node:zlib';
import { listen } from '../../examples/src/listen';
import { casesOf, FRAMEWORKS, lookUp, partsOf, patchOf } from './cases';
import { tick, toCsvLater, toCsvNow } from './rows';

const JSON_TYPE = 'application/json';
const CSV = 'text/csv';
const NEITHER = 'image/png';

const automatic = (csv) => ({ automatic: true, serializers: { csv } });

const always = () => true;
const gaveCsv = ({ tries }) =>
  tries.some(({ seen }) => seen.headers?.['content-type']?.startsWith(CSV));
const failed = ({ twin }) => twin.status >= 400;
const isOneValue = ({ names }) => names.value === 'an object';
/** Only a success may be refused. A POST is refused before its status is known. */
const isNoSuccess = ({ names }) => parts.head[names.head].status >= 300 && names.request !== 'POST';

/** The ways to add conneg, and the cases that each client tries. */
const MOUNTS = {
  automatic: {
    options: automatic(toCsvNow),
    clients: { [JSON_TYPE]: always, [CSV]: always, [NEITHER]: isNoSuccess },
  },
  'automatic, with an async serializer': {
    options: automatic(toCsvLater),
    clients: { [CSV]: gaveCsv },
  },
  'problems()': {
    hasProblems: true,
    clients: { [JSON_TYPE]: (each) => failed(each) || isOneValue(each) },
  },
  'automatic and problems()': {
    options: automatic(toCsvLater),
    hasProblems: true,
    clients: { [CSV]: failed },
  },
  'markdownPages()': { hasMarkdown: true, clients: { [JSON_TYPE]: always } },
};

/** A hang is counted in turns of a timer, so that a busy machine cannot fake one. */
const PATIENCE = 100;

const [frameworkName, patchName] = process.argv.slice(2);
const framework = FRAMEWORKS[frameworkName];
const parts = partsOf(frameworkName);

const visits = [];
const currentVisit = new AsyncLocalStorage();
const visitOf = (raw) => visits[raw.headers['x-visit']];

function visit(raw) {
  currentVisit.enterWith(visitOf(raw));
  return visitOf(raw);
}

const textOf = (bytes, headers) =>
  String(headers['content-encoding'] && bytes.length > 0 ? gunzipSync(bytes) : bytes);

function ask({ url, agent }, method, headers) {
  let timer;
  return new Promise((resolve) => {
    const sent = request(url, { agent, method, headers }, (response) => {
      const { statusCode: status, headers } = response;
      const chunks = [];
      response
        .on('data', (chunk) => chunks.push(chunk))
        .on('end', () => resolve({ status, headers, body: textOf(Buffer.concat(chunks), headers) }))
        .on('error', () => resolve({ failure: 'cuts the connection' }));
    });
    sent.on('error', () => resolve({ failure: 'cuts the connection' })).end();
    let turns = 0;
    timer = setInterval(() => {
      if (++turns < PATIENCE) return;
      resolve({ failure: 'hangs' });
      sent.destroy();
    }, 3);
  }).finally(() => clearInterval(timer));
}

async function observe(server, names, accept, needsItems) {
  const { value, way, head, errorHandler } = lookUp(parts, names);
  const { method, headers } = parts.request[names.request];
  const seen = { notes: [] };
  const note = (text) => void seen.notes.push(text);
  const makeValue = () => ((needsItems && value.inTwin) || value.make)(note);
  const id = visits.push({ seen, note, head, errorHandler, send: way.send, makeValue }) - 1;
  const answer = await ask(server, method, {
    ...headers,
    accept,
    'accept-encoding': 'gzip',
    'x-visit': id,
  });
  return Object.assign(seen, answer, seen.failure && { failure: seen.failure });
}

/** Cases with the same wrapper share an application, or two: one has an error handler. */
function byApplication(results) {
  const groups = new Map();
  for (const result of results) {
    const { wrapper, errorHandler } = result.names;
    const key = `${wrapper}, ${Boolean(parts.errorHandler[errorHandler])}`;
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key).push(result);
  }
  return [...groups.values()];
}

async function serve(module, application, group, work) {
  const { wrapper, errorHandler } = lookUp(parts, group[0].names);
  const handlesErrors = Boolean(errorHandler);
  const app = await framework.build(module, { ...application, wrapper, handlesErrors, visit });
  const { server, url } = await listen(app);
  const agent = new Agent({ keepAlive: true });
  for (const result of group) {
    await work({ url, agent }, result);
    // A connection that the server cuts after its answer must not take the next request with it.
    await tick();
    await tick();
  }
  server.close().closeAllConnections();
}

const serving = (module, application, results, work) =>
  Promise.all(byApplication(results).map((group) => serve(module, application, group, work)));

async function main() {
  const { default: module } = await framework.load();
  const { plugin } = (await patchOf(frameworkName, patchName).apply?.(module)) ?? {};
  const results = casesOf(frameworkName, Boolean(patchName)).map((names) => ({ names, tries: [] }));

  // The twins answer before conneg is even loaded.
  await serving(module, { plugin }, results, async (server, result) => {
    result.twin = await observe(server, result.names, JSON_TYPE, true);
  });
  const answered = results.filter(({ twin }) => !twin.failure);

  const adapter = await framework.loadAdapter();
  for (const [mountName, { options, hasProblems, hasMarkdown, clients }] of Object.entries(
    MOUNTS,
  )) {
    const mount = options && { adapter, options };
    const problems = hasProblems && adapter.problems;
    const markdown = hasMarkdown && adapter.markdownPages;
    const acceptsOf = (result) =>
      Object.keys(clients).filter(
        (accept) =>
          clients[accept](result) &&
          (accept === JSON_TYPE || !parts.request[result.names.request].isForJson),
      );
    const tried = answered.filter((result) => acceptsOf(result).length > 0);
    await serving(module, { plugin, mount, problems, markdown }, tried, async (server, result) => {
      for (const accept of acceptsOf(result)) {
        const seen = await observe(server, result.names, accept, !mount);
        result.tries.push({ mount: mountName, hasProblems, hasMarkdown, accept, seen });
      }
    });
  }
  return results;
}

process.on('uncaughtException', (error) => {
  const { seen } = currentVisit.getStore() ?? {};
  if (seen === undefined) throw error;
  seen.failure = `ends the process (${error.message})`;
});
// The frameworks report here the errors that the cases provoke.
console.error = () => {};

void main().then((results) => process.stdout.write(JSON.stringify(results), () => process.exit()));
