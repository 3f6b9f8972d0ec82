import type { PoolClient } from 'pg';
import QueryStream from 'pg-query-stream';

/** The rows of a query, one by one. It holds a connection of the pool until it is closed. */
export class Cursor<Row> extends QueryStream {
  constructor(
    private readonly client: PoolClient,
    sql: string,
    private readonly convert: (row: Row) => object,
  ) {
    super(sql);
    client.query(this);
  }

  override push(row: Row | null): boolean {
    return super.push(row && this.convert(row));
  }

  // QueryStream would wait for the server to close the cursor, which a lost connection never does.
  // So one that is left half way takes its connection with it, and the pool opens another.
  override _destroy(error: Error | null, done: (error: Error | null) => void): void {
    this.client.release(!this.readableEnded);
    done(error);
  }
}
