// Loaded first in each server. V8 forgets the shape of Node's tick objects if a full collection finds
// none alive, as it may while a server starts. `process.nextTick` is then several times as slow for
// the life of that process, which costs Fastify a sixth of its rate. So one tick is kept alive.
process.nextTick(() => {
  globalThis.keptTick = require('node:async_hooks').executionAsyncResource();
});
