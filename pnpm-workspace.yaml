packages:
  - packages/*
  - examples
  - test
  - test/lowest
  - bench
  - e2e

# Their install scripts only check for binaries that ship in optional dependencies.
ignoredBuiltDependencies:
  - '@parcel/watcher'
  - esbuild
  - unrs-resolver

overrides:
  # Later versions make app.inject() fail under jest on Node 20.
  fastify@5>light-my-request: 6.6.0
