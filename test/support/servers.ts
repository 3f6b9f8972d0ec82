import { listen } from '../../examples/src/listen';

/** Gives `start(app)`, which serves an application until the test ends, and gives its address. */
export function useServers() {
  const servers = [];
  afterEach(() => {
    for (const server of servers.splice(0)) server.close().closeAllConnections();
  });
  return async (app) => {
    const { server, url } = await listen(await app);
    servers.push(server);
    return url;
  };
}
