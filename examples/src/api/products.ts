// The table, and all that the API does with it. Nothing here knows of HTTP or of formats.
import type { Readable } from 'node:stream';
import { Pool } from 'pg';
import { Cursor } from './cursor.js';
import type { ProductFields } from './schemas.js';

const CREATE = `
  CREATE TABLE IF NOT EXISTS products (
    id integer PRIMARY KEY,
    name text NOT NULL,
    price numeric(9, 2) NOT NULL,
    active boolean NOT NULL,
    released date,
    owner jsonb,
    tags text[] NOT NULL,
    supplier text
  )`;

// pg would give a decimal as text, and a day as a Date at local midnight.
const SELECT = `
  SELECT id, name, price::float8, active, to_char(released, 'YYYY-MM-DD') AS released, owner, tags,
    supplier
  FROM products`;

const SAVE = `
  INSERT INTO products (id, name, price, active, released, owner, tags)
  SELECT id, name, price, active, released, owner, tags
  FROM jsonb_populate_recordset(NULL::products, $1)
  ON CONFLICT (id) DO UPDATE SET
    name = excluded.name, price = excluded.price, active = excluded.active,
    released = excluded.released, owner = excluded.owner, tags = excluded.tags`;

const PAGE_SIZE = 100;

interface Row extends ProductFields {
  readonly supplier: string | null;
}

export class Product {
  constructor(readonly row: Row) {}

  /** No client may learn the supplier. What JSON leaves out, every format does. */
  toJSON(): ProductFields {
    const { id, name, price, active, released, owner, tags } = this.row;
    return { id, name, price, active, released, owner, tags };
  }
}

const toProduct = (row: Row): Product => new Product(row);

export class Products {
  private constructor(private readonly pool: Pool) {}

  static async open(connectionString: string): Promise<Products> {
    const pool = new Pool({ connectionString, max: 10, connectionTimeoutMillis: 5000 });
    // A lost connection is an event too, which would end the process if nothing listened.
    pool.on('error', console.error).on('connect', (client) => client.on('error', console.error));
    await pool.query(CREATE);
    return new Products(pool);
  }

  /** The page that follows the product with this id. */
  async after(id: number): Promise<Product[]> {
    const sql = `${SELECT} WHERE id > $1 ORDER BY id LIMIT ${PAGE_SIZE}`;
    const { rows } = await this.pool.query<Row>(sql, [id]);
    return rows.map(toProduct);
  }

  async find(id: number): Promise<Product | undefined> {
    const { rows } = await this.pool.query<Row>(`${SELECT} WHERE id = $1`, [id]);
    return rows.map(toProduct)[0];
  }

  /** Every product, in constant memory. conneg closes it, however the response ends. */
  async cursor(): Promise<Readable> {
    return new Cursor(await this.pool.connect(), `${SELECT} ORDER BY id`, toProduct);
  }

  /** Adds or replaces all of them, or none. */
  async save(products: readonly ProductFields[]): Promise<{ saved: number }> {
    await this.pool.query(SAVE, [JSON.stringify(products)]);
    return { saved: products.length };
  }
}
