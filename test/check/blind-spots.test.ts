// Where "No findings" would say too much, or a mend would not help.
import { check } from '@conneg/check';
import express from 'express';
import { run } from '../../packages/check/src/command';
import { onAdapters } from '../support/adapters';
import { useServers } from '../support/servers';

const start = useServers();

const translated = (...languages) =>
  express().get('/', (req, res) => res.send(req.acceptsLanguages(...languages) || languages[0]));

test.each([
  ['en', 'fr'],
  ['en-GB', 'pt-BR'],
  ['en', 'ar'],
  ['nl', 'fr'],
  ['ja', 'en'],
])('a missing Vary is found on a site in %s and %s', async (...languages) => {
  const { findings, notes } = await check(await start(translated(...languages)));
  expect([findings.map(({ kind }) => kind), notes]).toEqual([['vary'], []]);
});

test.each([
  [301, { location: '/en/' }, /redirected to \/en\/\. Check that/],
  [401, {}, /gets a 401.*cookie or a token/],
  [404, {}, /gets a 404, so only that error was checked\.$/],
  [200, { 'content-type': 'text/html' }, /Every language got the same page/],
])('a %i has a note, and is no fault', async (status, headers, note) => {
  const url = await start((request, response) => response.writeHead(status, headers).end('Mars'));
  let out = '';
  const write = (text) => (out += text);
  expect(await run(['check', url], write, write)).toBe(0);
  expect(/^Note: .*/m.exec(out)[0]).toMatch(note);
});

test('no cache is suspected in front of a handler', async () => {
  const page = () => new Response('Mars', { headers: { 'content-type': 'text/html' } });
  expect((await check(page)).notes).toEqual([]);
});

onAdapters(/Fastify/, (serve) => {
  test('the mend for @fastify/compress works', async () => {
    const findingsWith = async (hook) => {
      const { url } = await serve((app) =>
        app
          .native({ Fastify: (fastify) => fastify.addHook('onRequest', hook) })
          .compress()
          .route('/', (io) => io.send('Mars')),
      );
      return (await check(url)).findings;
    };
    expect(await findingsWith(async () => {})).toMatchObject([
      { mend: expect.stringContaining("reply.header('Vary', 'Accept-Encoding')") },
    ]);
    const mend = async (request, reply) => void reply.header('Vary', 'Accept-Encoding');
    expect(await findingsWith(mend)).toEqual([]);
  });
});
