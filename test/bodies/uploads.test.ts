// Uploads as a socket sees them.
import { once } from 'node:events';
import { connect } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { csv } from '@conneg/formats/csv';
import { inAdapters } from './servers';

const app = { formats: [csv()], bodyLimit: 100_000 };
const head = (...fields) =>
  ['POST / HTTP/1.1', 'Host: localhost', 'Content-Type: text/csv', ...fields, '', ''].join('\r\n');

function open(url) {
  const socket = connect(Number(new URL(url).port), '127.0.0.1');
  let received = '';
  socket.on('data', (piece) => (received += piece));
  async function until(text) {
    while (!received.includes(text)) await once(socket, 'data');
  }
  return { socket, until };
}

inAdapters(/./, (serve) => {
  test('a slow upload that waits for 100 Continue is read', async () => {
    const { socket, until } = open((await serve({ app })).url);
    socket.write(head('Expect: 100-continue', 'Content-Length: 4'));
    await until('100 Continue');
    for (const character of 'a\n1\n') await sleep(5, socket.write(character));
    await expect(until('[{"a":"1"}]')).resolves.toBeUndefined();
    socket.destroy();
  });

  test('a 413 comes before the body, and the connection serves the next request', async () => {
    const { socket, until } = open((await serve({ app })).url);
    socket.write(head('Content-Length: 300000'));
    await until('HTTP/1.1 413');
    socket.write(`${'x'.repeat(300_000)}${head('Content-Length: 4')}a\n1\n`);
    await expect(until('[{"a":"1"}]')).resolves.toBeUndefined();
    socket.destroy();
  });

  test('a body that would inflate to 80 MB is a 413', async () => {
    const { post } = await serve({ app });
    const bomb = Buffer.concat(Array(80).fill(gzipSync(Buffer.alloc(1e6))));
    expect(bomb.length).toBeLessThan(app.bodyLimit);
    expect((await post('text/csv', bomb, { 'content-encoding': 'gzip' })).status).toBe(413);
  });
});
