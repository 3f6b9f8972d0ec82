// Runs examples/src/api as its README says: built, in a process of its own, on PostgreSQL.
import { buildFirst } from './build';
import { connect, startPostgres } from './postgres';
import { startExample } from './process';

const FRAMEWORKS = ['express', 'koa', 'fastify', 'nest-express', 'nest-fastify'];

/** The value of the column that no client may see. */
export const SECRET = 'secret supplier';

/**
 * Defines the same tests for each framework. While they run, `api` has the server's `url` and
 * `log()`, its `databaseUrl`, a `database` client, and `fill(products)`, which replaces all rows.
 */
export function inEveryApi(define, frameworks = FRAMEWORKS) {
  let postgres;
  buildFirst();
  beforeAll(async () => void (postgres = await startPostgres()));
  afterAll(() => postgres?.stop());

  describe.each(frameworks)('%s', (framework) => {
    const api = {
      async fill(products) {
        const rows = JSON.stringify(products.map((each) => ({ ...each, supplier: SECRET })));
        await api.database.query('DELETE FROM products');
        await api.database.query(
          'INSERT INTO products SELECT * FROM jsonb_populate_recordset(NULL::products, $1)',
          [rows],
        );
      },
    };
    beforeAll(async () => {
      api.databaseUrl = await postgres.createDatabase();
      api.database = await connect(api.databaseUrl);
      // A sort would read every row before the first is sent, and no test could stop half way.
      const env = { DATABASE_URL: api.databaseUrl, PGOPTIONS: '-c enable_sort=off' };
      Object.assign(api, await startExample('api/serve.mjs', [framework], env));
    });
    afterAll(() => Promise.all([api.stop?.(), api.database?.end()]));
    define(api, framework);
  });
}
