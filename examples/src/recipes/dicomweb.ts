// DICOMweb: a study's instances as multipart/related in the syntax asked for, and a store.
import { dicom, multipart, type Part } from '@conneg/core';
import { negotiation } from '@conneg/fastify';
import fastify from 'fastify';

const JPEG_2000 = '1.2.840.10008.1.2.4.90';
const UNCOMPRESSED = '1.2.840.10008.1.2.1';
const INSTANCES = ['1.2.3.1', '1.2.3.2'];

const stored = dicom({ transferSyntax: JPEG_2000 });
const transcoded = dicom({ transferSyntax: UNCOMPRESSED });

/**
 * Each part is made only when the one before has been sent, and takes its type and transfer syntax
 * from the chosen offer. An archive would give file streams.
 */
function* instances(syntax: string): Generator<Part> {
  for (const uid of INSTANCES) {
    yield {
      headers: { 'Content-Location': `/instances/${uid}` },
      body: Buffer.from(`Instance ${uid} in ${syntax}`),
    };
  }
}

export const app = fastify();
app.register(negotiation, {
  // The stored form comes first, so that transfer-syntax=* needs no transcoding.
  types: [stored, transcoded, 'application/dicom+json'],
  consumes: [stored, transcoded],
});

app.get('/studies/1.2.3', (_request, reply) =>
  reply.respondWith({
    [stored.value]: () => multipart(instances(JPEG_2000)),
    [transcoded.value]: () => multipart(instances(UNCOMPRESSED)),
    'application/dicom+json': () =>
      INSTANCES.map((uid) => ({ '00080018': { vr: 'UI', Value: [uid] } })),
  }),
);

// Only a body of DICOM instances gets this far. An archive would split it and keep the parts.
app.addContentTypeParser('multipart/related', { parseAs: 'buffer' }, (_request, body, done) => {
  done(null, body);
});
app.post('/studies', (request, reply) =>
  reply.respondWith({
    'application/dicom+json': () => ({
      '00081190': { vr: 'UR', Value: [`${request.protocol}://${request.host}/studies/1.2.3`] },
    }),
  }),
);
