// One resource in five formats. The formats-*.ts files beside this serve it in each framework.
import { csv } from '@conneg/formats/csv';
import { msgpack } from '@conneg/formats/msgpack';
import { ndjson } from '@conneg/formats/ndjson';
import { yaml } from '@conneg/formats/yaml';

export const FORMATS = ['json', 'csv', 'yaml', 'msgpack', 'ndjson'] as const;

export const options = {
  automatic: true,
  formats: [csv(), yaml(), msgpack(), ndjson()],
  consumes: FORMATS,
  override: { type: { query: 'format' } },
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

  /** Takes one moon or a list, which is what CSV and NDJSON always give. */
  add(body: unknown): Moon | Moon[] {
    const names = [body].flat().map((moon) => (Object(moon) as { name?: unknown }).name);
    if (!names.every((name) => typeof name === 'string'))
      throw this.failure(422, 'A moon needs a name.');
    if (this.names.size + names.length > MAX_MOONS)
      throw this.failure(409, 'There is no room for more moons.');
    const moons = names.map((name) => ({ id: ++this.lastId, name }));
    for (const { id, name } of moons) this.names.set(id, name);
    return Array.isArray(body) ? moons : (moons[0] as Moon);
  }

  remove(id: string | undefined): void {
    if (!this.names.delete(Number(id))) throw this.failure(404, 'There is no such moon.');
  }
}
