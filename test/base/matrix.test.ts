// Crosses what a handler does with where it runs, how it is called, and how errors and refusals are
// handled. Jest itself fails a test on a stray rejection.
import { Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import { ERROR_STYLES, inEveryApplication, tick } from '../support/applications';

const TEXT = 'Größe';
const packed = () => gzipSync(Buffer.from(TEXT, 'latin1'));
const outage = () => Object.assign(new Error('down'), { status: 503 });
const fail = () => {
  throw outage();
};
// Each label of this variant is false of some body below.
const variants = [{ type: 'csv', language: 'de', charset: 'latin1', encoding: 'gzip', href: '/a' }];

const REPRESENTATION = { type: 'text/csv', text: TEXT };
const FAILURE = { status: 503, isForeign: true };

/** What a handler does, and what the client must get. */
const ACTIONS = {
  'returns text': [() => TEXT, REPRESENTATION],
  'returns bytes': [packed, REPRESENTATION],
  'returns a Response': [() => new Response(TEXT), REPRESENTATION],
  streams: [() => Readable.from([packed()]), REPRESENTATION],
  'streams text': [() => Readable.from([TEXT]), REPRESENTATION],
  throws: [fail, FAILURE],
  rejects: [() => Promise.reject(outage()), FAILURE],
  'streams a failure': [
    () => new ReadableStream({ pull: (each) => tick().then(() => each.error(outage())) }),
    FAILURE,
  ],
  'sends text': [(io) => void io.send(TEXT), REPRESENTATION],
  'sends bytes': [(io) => io.send(packed()), REPRESENTATION],
  'sends a 404': [
    (io) => (io.status(404), io.send({ missing: TEXT })),
    { status: 404, type: 'application/json', text: `{"missing":"${TEXT}"}`, isForeign: true },
  ],
  redirects: [(io) => io.redirect('/elsewhere'), { status: 302 }],
  'sets a status': [(io) => (io.status(409), TEXT), { ...REPRESENTATION, status: 409 }],
};

const TIMINGS = {
  early: (act) => act,
  late: (act) => (io) => tick().then(() => act(io)),
};

/** How an async hook or handler calls conneg. */
const CALLS = {
  returned: async (call) => call(),
  bare: async (call) => void call(),
  'bare, then slow': async (call) => {
    call();
    await tick().then(tick);
  },
};

/** The status that each place has set before it calls. */
const PLACES = { route: 200, hook: 200, error: 500, missing: 404 };

const ON_REFUSAL = {
  respond: 'respond',
  error: 'error',
  function: (refusal, io) => void io.send('Sorry'),
  'async function': (refusal, io) => tick().then(() => void io.send('Sorry')),
};

const cross = (dimensions) =>
  Object.entries(dimensions).reduce(
    (cases, [name, values]) =>
      cases.flatMap((each) => values.map((value) => ({ ...each, [name]: value }))),
    [{}],
  );

const casesFor = (accept, actions) =>
  cross({
    accept: [accept],
    action: actions,
    timing: Object.keys(TIMINGS),
    call: Object.keys(CALLS),
    place: Object.keys(PLACES),
  });

function applicationFor(errors, onRefusal, ranRoutes) {
  const run = (io) => {
    const { action, timing, call, place } = io.query;
    if (PLACES[place] !== 200) io.status(PLACES[place]);
    if (action === 'asks') return CALLS[call](() => void io.negotiate(['csv']));
    const csv = () => TIMINGS[timing](ACTIONS[action][0])(io);
    return CALLS[call](() => io.respondWith({ csv }, { variants }));
  };
  return {
    errors,
    mount: { onRefusal },
    hook: run,
    onError: run,
    notFound: run,
    route: (io) =>
      io.query.place === 'hook' ? (ranRoutes.push(io.query), io.send('secret')) : run(io),
  };
}

function check({ accept, action, place }, { status, headers, type, text }) {
  const isRefused = accept !== 'text/csv' && PLACES[place] === 200;
  const { isForeign, ...wanted } = isRefused
    ? { status: 406, isForeign: true }
    : { status: PLACES[place], ...ACTIONS[action][1] };
  expect({ status, type, text }).toMatchObject(wanted);
  // An error with one offer is the same for all.
  if (PLACES[place] === 200) expect(headers.vary).toMatch(/\bAccept\b/);
  if (!isForeign) return;
  expect(type).not.toBe('text/csv');
  if (status !== PLACES[place]) expect(headers['content-location']).toBeUndefined();
}

inEveryApplication((serve) => {
  async function tryAll(errors, onRefusal, cases) {
    const ranRoutes = [];
    const { ask, log } = await serve(applicationFor(errors, ON_REFUSAL[onRefusal], ranRoutes));
    const faults = [];
    const waiting = [...cases];
    async function visit() {
      for (let each; (each = waiting.pop());) {
        const headers = { accept: each.accept, 'accept-encoding': 'gzip' };
        await ask(`/${each.place}?${new URLSearchParams(each)}`, headers, 'POST')
          .then((response) => check(each, response))
          .catch((error) =>
            faults.push(
              `${Object.values(each).join(' | ')}: ${error.message.replace(/\s+/g, ' ')}`,
            ),
          );
      }
    }
    await Promise.all(Array.from({ length: 24 }, visit));
    await tick().then(tick).then(tick);
    const isExpected = ({ err }) => /^(down|route|No available|failed with)/.test(err?.message);
    return {
      faults: faults.slice(0, 12),
      ranRoutes,
      complaints: log.filter((line) => !isExpected(line)).slice(0, 3),
    };
  }
  const NOTHING = { faults: [], ranRoutes: [], complaints: [] };

  describe.each(ERROR_STYLES)('with the %s error handler', (errors) => {
    test('an accepted request gets one true response', async () => {
      const cases = casesFor('text/csv', Object.keys(ACTIONS));
      expect(await tryAll(errors, 'respond', cases)).toEqual(NOTHING);
    });

    test.each(Object.keys(ON_REFUSAL))(
      'under onRefusal: %s, only a success is refused',
      async (onRefusal) => {
        const cases = [
          ...casesFor('image/png', ['returns text', 'rejects', 'sends text']),
          ...casesFor('image/png', ['asks']).filter(({ place }) => PLACES[place] === 200),
        ];
        expect(await tryAll(errors, onRefusal, cases)).toEqual(NOTHING);
      },
    );
  });
});
