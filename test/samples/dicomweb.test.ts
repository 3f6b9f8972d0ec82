// The client that DICOM viewers use, against servers made with the preset.
import { dicom, multipart } from '@conneg/core';
import { negotiation } from '@conneg/express';
import { api } from 'dicomweb-client';
import express from 'express';
import XMLHttpRequest from 'xhr2';
import { listen } from '../../examples/src/listen';
import { app as recipe } from '../../examples/src/recipes/dicomweb';

Object.assign(globalThis, { XMLHttpRequest });

const UIDS = { studyInstanceUID: '1.2.3', seriesInstanceUID: '4', sopInstanceUID: '5' };
const PLAIN = '1.2.840.10008.1.2.1';
const BASELINE = '1.2.840.10008.1.2.4.50';

function clientOf(app) {
  const client = new api.DICOMwebClient({ url: 'unset', verbose: false });
  let running;
  beforeAll(async () => {
    running = await listen(app);
    client.wadoURL = client.stowURL = running.url;
  });
  afterAll(() => running.server.close().closeAllConnections());
  return client;
}

const textOf = (part) => Buffer.from(part).toString();
const dataset = (text) => new TextEncoder().encode(text).buffer;

describe('the recipe', () => {
  const client = clientOf(recipe);

  test('gives a study in the default syntax', async () => {
    const parts = await client.retrieveStudy(UIDS);
    expect(parts.map(textOf)).toEqual([1, 2].map((n) => `Instance 1.2.3.${n} in ${PLAIN}`));
    expect(parts.map((part) => part.transferSyntaxUID)).toEqual([PLAIN, PLAIN]);
  });

  test('takes instances', async () => {
    const answer = await client.storeInstances({ datasets: [dataset('One'), dataset('Two')] });
    expect(JSON.parse(answer)['00081190'].Value).toEqual([`${client.wadoURL}/studies/1.2.3`]);
  });
});

describe('an archive', () => {
  const app = express();
  const one = (body) => (_req, res) =>
    res.respondWith({ 'multipart/related': () => multipart([{ body: Buffer.from(body) }]) });
  const frames = ['application/octet-stream', 'image/dicom-rle', 'image/jls'];
  const instance = '/studies/:study/series/:series/instances/:instance';
  const lossy = dicom({ transferSyntax: BASELINE, lossyOnly: true });
  let received;
  app.get(
    `${instance}/frames/1`,
    negotiation({ types: frames.map((type) => dicom({ type })) }),
    one('Frame'),
  );
  app.get(instance, negotiation({ types: [lossy] }), one('Lossy'));
  app.post(
    '/studies',
    negotiation({ consumes: [dicom()] }),
    express.text({ type: '*/*' }),
    (req, res) => {
      received = req.body;
      res.end();
    },
  );
  app.post('/studies/:study', negotiation({ consumes: [dicom({ type: 'image/jls' })] }));
  const client = clientOf(app);
  const frame = (mediaTypes) =>
    client.retrieveInstanceFrames({ ...UIDS, frameNumbers: [1], mediaTypes });

  test.each([
    [undefined, PLAIN],
    [[{ mediaType: 'image/x-dicom-rle' }], '1.2.840.10008.1.2.5'],
    [[{ mediaType: 'image/x-jls', transferSyntaxUID: '*' }], '1.2.840.10008.1.2.4.80'],
  ])('a frame asked for as %j tells its syntax, %s', async (mediaTypes, syntax) => {
    const [part] = await frame(mediaTypes);
    expect([textOf(part), part.transferSyntaxUID]).toEqual(['Frame', syntax]);
  });

  test('a frame in a type that it lacks is refused', () =>
    expect(frame([{ mediaType: 'image/jp2' }])).rejects.toMatchObject({ status: 406 }));

  test('an instance held only in lossy form comes in that form', async () => {
    const part = await client.retrieveInstance(UIDS);
    expect([textOf(part), part.transferSyntaxUID]).toEqual(['Lossy', BASELINE]);
  });

  test('a store arrives whole, or gets 415 where instances are not consumed', async () => {
    const datasets = [dataset('One'), dataset('Two')];
    await client.storeInstances({ datasets });
    expect(received).toMatch(/\r\n\r\nOne\r\n.*\r\n\r\nTwo\r\n/s);
    await expect(client.storeInstances({ ...UIDS, datasets })).rejects.toMatchObject({
      status: 415,
    });
  });
});
