// One resource in five formats. The formats-*.ts files beside this serve it in each framework.
import { encode } from '@msgpack/msgpack';
import { stringify as toCsv } from 'csv-stringify/sync';
import { stringify as toYaml } from 'yaml';

export const FORMATS = ['json', 'csv', 'yaml', 'msgpack', 'ndjson'] as const;

const rowsOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : [value]);

export const options = {
  automatic: true,
  serializers: {
    // A spreadsheet would run a cell that begins with =, +, - or @.
    csv: (value: unknown) => toCsv(rowsOf(value), { header: true, escape_formulas: true }),
    yaml: (value: unknown) => toYaml(value),
    msgpack: (value: unknown) => encode(value),
    ndjson: (value: unknown) =>
      rowsOf(value)
        .map((row) => `${JSON.stringify(row)}\n`)
        .join(''),
  },
  override: { type: { query: 'format' } },
  consumes: ['json'],
};

export interface Moon {
  readonly id: number;
  readonly name: string;
}

const httpError = (status: number, message: string): Error =>
  Object.assign(new Error(message), { status, expose: true });

const MAX_MOONS = 1000;

export class Moons {
  private readonly names = new Map([[1, 'Phobos']]);
  private lastId = 1;

  constructor(private readonly failure = httpError) {}

  all(): Moon[] {
    return Array.from(this.names, ([id, name]) => ({ id, name }));
  }

  add(body: unknown): Moon {
    const { name } = Object(body) as { name?: unknown };
    if (typeof name !== 'string') throw this.failure(422, 'A moon needs a name.');
    if (this.names.size >= MAX_MOONS) throw this.failure(409, 'There is no room for another moon.');
    this.names.set(++this.lastId, name);
    return { id: this.lastId, name };
  }

  remove(id: string | undefined): void {
    if (!this.names.delete(Number(id))) throw this.failure(404, 'There is no such moon.');
  }
}
