// Runs the installed command against a server that forgets Vary.
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';

const server = createServer((request, response) => response.end(request.headers.accept));
await once(server.listen(0, '127.0.0.1'), 'listening');
const url = `http://127.0.0.1:${server.address().port}/`;

const [error, stdout] = await new Promise((resolve) => {
  execFile('npx', ['--no-install', 'conneg', 'check', url], (...result) => resolve(result));
});
server.close();
assert.equal(error?.code, 1);
assert.match(stdout, /The body depends on Accept,/);
