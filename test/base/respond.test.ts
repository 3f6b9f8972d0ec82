import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import { get as httpGet } from 'node:http';
import { PassThrough, Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import { meros } from 'meros/node';
import { dicom, jsonApi, multipart } from '@conneg/core';
import { inEveryAdapter } from '../support/frameworks';

const JSON_API = 'application/vnd.api+json';
const tick = () => new Promise((resolve) => setTimeout(resolve, 5));
const open = async (url, headers = {}) => (await once(httpGet(url, { headers }), 'response'))[0];
const bytesAt = async (url, headers) => {
  const response = await fetch(url, { headers });
  return [
    response.headers.get('content-type'),
    Buffer.from(await response.arrayBuffer()).toString('hex'),
  ];
};

inEveryAdapter((serve) => {
  const respond = (handlers, rest = {}) =>
    serve({ handler: (io) => io.respondWith(handlers), ...rest });

  describe('respondWith', () => {
    test('runs only the chosen handler, with the choice', async () => {
      const json = jest.fn();
      const { get } = await respond(
        { json, html: ({ type, language }) => `${type} ${language}` },
        { app: { languages: ['en', 'pt_BR'] } },
      );
      await get({ accept: 'text/html', 'accept-language': 'pt' })
        .expect(200, 'html pt_BR')
        .expect('Content-Type', 'text/html; charset=utf-8')
        .expect('Content-Language', 'pt-BR')
        .expect('Vary', 'Accept-Language, Accept');
      expect(json).not.toHaveBeenCalled();
    });

    test.each([
      ['a string', () => '"é"'],
      ['a promise', async () => tick().then(() => '"é"')],
      ['a view of bytes', () => new TextEncoder().encode('xx"é"').subarray(2)],
      ['an ArrayBuffer', () => new TextEncoder().encode('"é"').buffer],
      ['a Blob', () => new Blob(['"é"'])],
      ['a Node stream', () => Readable.from(['"', '', Buffer.from('é"')])],
      ['a web stream', () => new Blob(['"é"']).stream()],
      ['an object', () => ({ toJSON: () => 'é' })],
    ])('sends %s, with no charset on JSON:API', async (_, handler) => {
      const { request, errors } = await respond({ [JSON_API]: handler });
      expect((await request('get').expect(200).expect('Content-Type', JSON_API)).text).toBe('"é"');
      await request('head').expect(200).expect('Content-Type', JSON_API);
      expect(errors).toEqual([]);
    });

    test.each([null, 0, false, []])('sends %j as JSON', async (value) => {
      const response = await (
        await respond({ json: () => value })
      )
        .get()
        .expect(200)
        .expect('Content-Type', 'application/json');
      expect(response.text).toBe(JSON.stringify(value));
    });

    test('lets a handler send by itself, under the label', async () => {
      const { get } = await serve({
        handler: (io) => io.respondWith({ [JSON_API]: () => (io.status(201), io.send({ a: 1 })) }),
      });
      await get().expect(201, { a: 1 }).expect('Content-Type', JSON_API);
    });

    test('finishes an async handler that nobody waits for', async () => {
      const { get } = await serve({
        handler: async (io) => void io.respondWith({ html: () => tick().then(() => 'late') }),
      });
      await get().expect(200, 'late');
    });

    test('keeps the rules of mounted offers', async () => {
      const route = { types: [{ value: 'xml', quality: 0.5 }, jsonApi({ ext: 'urn:x' }), 'csv'] };
      const { get } = await respond(
        { 'application/xml': () => '<a/>', [JSON_API]: () => ({}) },
        { route },
      );
      await get().expect('Content-Type', `${JSON_API}; ext="urn:x"`);
      await get({ accept: `${JSON_API};charset=utf-8, application/xml;q=0.1` }).expect(
        'Content-Type',
        'application/xml',
      );
      await get({ accept: 'text/csv' }).expect(406);
    });

    test('labels a variant with its location and encoding', async () => {
      const variants = [
        { type: 'pdf', language: 'de' },
        {
          type: 'html',
          language: 'de',
          encoding: 'gzip',
          href: '/de.html.gz',
          body: gzipSync('Hallo'),
        },
        { type: 'html', language: 'en', encoding: 'gzip', href: '/en.html', body: 'Hello' },
      ];
      const { get } = await respond(
        { html: ({ variant }) => variant.body },
        { route: { variants } },
      );
      await get({ 'accept-encoding': 'gzip' })
        .expect(200, 'Hallo')
        .expect('Content-Encoding', 'gzip')
        .expect('Content-Language', 'de')
        .expect('Content-Location', '/de.html.gz');
      await get({ 'accept-encoding': 'gzip', 'accept-language': 'en' }).expect(200, 'Hello');
    });

    test('goes on from a language that the handler negotiated', async () => {
      const handler = (io) =>
        io.negotiate({ languages: ['en', 'de'] }) && io.respondWith({ html: () => 'x' });
      await (
        await serve({ handler })
      )
        .get({ 'accept-language': 'de' })
        .expect('Content-Language', 'de');
    });

    test.each([
      ['latin1', () => 'é', 'iso-8859-1', 'e9'],
      ['shift_jis', () => Readable.from(['日', '本']), 'shift_jis', '93fa967b'],
      ['utf-16', () => Readable.from(['a\ud83d', '\ude00']), 'utf-16', 'fffe61003dd800de'],
      ['utf-8', () => Readable.from(['\ud83d', '\ude00']), 'utf-8', 'f09f9880'],
    ])('really encodes text as %s', async (charset, txt, label, hex) => {
      const { url } = await respond({ txt }, { app: { charsets: [charset] } });
      expect(await bytesAt(url, {})).toEqual([`text/plain; charset=${label}`, hex]);
    });

    describe.each([true, false])(
      "with ownErrorHandler: %s, a failure's response is not labelled",
      (ownErrorHandler) => {
        test.each([
          ['a throw', () => JSON.parse('{'), /JSON/],
          ['a rejection', () => tick().then(() => Promise.reject(new Error('late'))), /late/],
          ['a rejection without an error', () => Promise.reject(), /threw undefined/],
          ['a file that cannot be read', () => createReadStream(__dirname), /EISDIR/],
          [
            'a failed web stream',
            () => new ReadableStream({ pull: (each) => each.error(new Error('web')) }),
            /web/,
          ],
          ['a stream of objects', () => Readable.from([{}]), /strings or bytes/],
          ['an object', () => ({}), /body for text\/csv must be a string/],
          ['text outside the charset', () => '€', /iso-8859-1 lacks/],
          ['no function', 'text', /must be a function/],
        ])('%s', async (_, csv, message) => {
          const route = {
            variants: [
              { type: 'csv', language: 'de', charset: 'latin1', encoding: 'br', href: '/a' },
            ],
          };
          const { get, errors } = await respond({ csv }, { route, ownErrorHandler });
          const { headers } = await get({ 'accept-encoding': 'br' })
            .expect(500)
            .expect('Vary', /Accept/);
          expect(headers['content-type']).not.toMatch(/csv/);
          expect(Object.keys(headers).filter((name) => /^content-(la|lo|en)/.test(name))).toEqual(
            [],
          );
          expect(errors.map((error) => error.message)).toEqual([expect.stringMatching(message)]);
        });
      },
    );

    test('a stream that fails midway breaks the response, and is reported', async () => {
      const stream = new PassThrough();
      stream.write('start');
      const { url, errors } = await respond({ csv: () => stream });
      const response = await fetch(url);
      stream.destroy(new Error('midway'));
      await expect(response.text()).rejects.toThrow();
      expect(errors[0].message).toBe('midway');
    });

    test('a client that leaves closes a Node stream, a web stream and a generator', async () => {
      const closed = [];
      const sources = {
        'a/node': (close) =>
          new Readable({
            read() {},
            construct(done) {
              this.push('x');
              done();
            },
            destroy: close,
          }),
        'a/web': (close) =>
          new ReadableStream({ start: (each) => each.enqueue('x'), cancel: close }),
        'a/generator': async function* (close) {
          try {
            for (;;) yield await tick().then(() => 'x');
          } finally {
            close();
          }
        },
      };
      for (const [type, source] of Object.entries(sources)) {
        let close;
        const done = new Promise((resolve) => (close = () => resolve(type)));
        const { url } = await respond({ [type]: () => source(close) });
        (await open(url)).destroy();
        closed.push(await done);
      }
      expect(closed).toEqual(Object.keys(sources));
    });

    test('a stream is closed if the client left before it was made', async () => {
      const stream = new PassThrough();
      const leave = new AbortController();
      const csv = (io) => async () => {
        leave.abort();
        await once(io.raw, 'close');
        return stream;
      };
      const { url } = await serve({ handler: (io) => io.respondWith({ csv: csv(io) }) });
      const closed = new Promise((resolve) => stream.once('close', resolve));
      await expect(fetch(url, { signal: leave.signal })).rejects.toThrow();
      await closed;
    });

    test('HEAD does not read an endless stream', async () => {
      const stream = new Readable({ read: () => stream.push('x') });
      await (await respond({ csv: () => stream })).request('head').expect(200);
      expect(stream.destroyed).toBe(true);
    });
  });

  describe('multipart', () => {
    const read = async (url) => {
      const response = await open(url);
      const parts = [];
      for await (const { headers, body } of await meros(response))
        parts.push([headers, Buffer.isBuffer(body) ? String(body) : body]);
      return { contentType: response.headers['content-type'], parts };
    };

    test('is read back by another parser, with a fresh boundary each time', async () => {
      const parts = () => [
        { type: 'application/json', body: { a: 1 }, headers: { 'Content-ID': '<root>' } },
        { type: 'text/plain', body: 'é\r\n--' },
        { type: 'image/png', body: Readable.from([Buffer.from('one'), 'two']) },
      ];
      const { url } = await respond({ 'multipart/related': () => multipart(parts()) });
      const first = await read(url);
      expect(first.contentType).toMatch(
        /^multipart\/related; type="application\/json"; boundary=\w{32}$/,
      );
      expect(first.parts).toEqual([
        [{ 'content-type': 'application/json', 'content-id': '<root>' }, { a: 1 }],
        [{ 'content-type': 'text/plain; charset=utf-8' }, 'é\r\n--'],
        [{ 'content-type': 'image/png' }, 'onetwo'],
      ]);
      expect((await read(url)).contentType).not.toBe(first.contentType);
    });

    test("takes the type of its parts from a preset's offer", async () => {
      const { url } = await respond(
        { 'multipart/related': () => multipart([{ body: 'DICM' }]) },
        { route: { types: [dicom()] } },
      );
      const { contentType, parts } = await read(url);
      expect(contentType).toMatch(
        /type="application\/dicom"; transfer-syntax=1.2.840.10008.1.2.1; boundary=/,
      );
      const type = 'application/dicom; transfer-syntax=1.2.840.10008.1.2.1';
      expect(parts).toEqual([[{ 'content-type': type }, 'DICM']]);
    });

    test('makes parts no faster than the client reads, and stops when it leaves', async () => {
      let made = 0;
      let stop;
      const stopped = new Promise((resolve) => (stop = resolve));
      function* parts() {
        try {
          for (; made < 10_000; made++) yield { type: 'a/b', body: Buffer.alloc(256 * 1024) };
        } finally {
          stop();
        }
      }
      const response = await open(
        (await respond({ 'multipart/mixed': () => multipart(parts()) })).url,
      );
      expect(response.headers['content-type']).toMatch(/^multipart\/mixed; boundary=/);
      for (let before = -1; made !== before; await tick()) before = made;
      response.destroy();
      await stopped;
      expect(made).toBeLessThan(200);
    });

    test.each([
      [[], /no parts/],
      [[{ type: 'a/b', body: '', headers: { A: 'x\r\nB: y' } }], /cannot be sent/],
      [[{ body: '' }], /has no type/],
    ])('of %j is an error, and closes the other parts', async (parts, message) => {
      const waiting = parts.map(() => ({ type: 'a/b', body: new PassThrough() }));
      const { get, errors } = await respond({
        'multipart/mixed': () => multipart([...parts, ...waiting]),
      });
      await get().expect(500);
      expect(errors[0].message).toMatch(message);
      expect(waiting.filter(({ body }) => !body.destroyed)).toEqual([]);
    });
  });
});
