// Runs in a project that has conneg but none of the formats' libraries. Its argument: the prefix.
// It prints what the errors say to install.
import assert from 'node:assert/strict';

for (const name of ['msgpack']) {
  const entry = await import(`${process.argv[2]}/formats/${name}`);
  assert.throws(entry[name], (error) => {
    console.log(/Run: npm install (.*)/.exec(error.message)[1]);
    return error instanceof TypeError;
  });
}
