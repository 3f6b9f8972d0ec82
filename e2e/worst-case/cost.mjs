// What it costs to read a body as a server does, and to write its value again in each format and as JSON.
import { getHeapStatistics } from 'node:v8';
import { negotiation, readBody } from '@conneg/fetch';
import { csv } from '@conneg/formats/csv';
import { msgpack } from '@conneg/formats/msgpack';
import { ndjson } from '@conneg/formats/ndjson';
import { xml } from '@conneg/formats/xml';
import { yaml } from '@conneg/formats/yaml';

export const FORMATS = {
  csv: csv(),
  yaml: yaml(),
  xml: xml(),
  msgpack: msgpack(),
  ndjson: ndjson(),
};

const conneg = negotiation({ formats: Object.values(FORMATS) });

/** Gives `{ value }`, or undefined for a body that is refused. */
export async function read(format, body) {
  const headers = { 'content-type': FORMATS[format].type };
  const request = new Request('http://localhost/', { method: 'POST', headers, body });
  const result = await readBody(request, conneg);
  if (result.ok) return result;
  if (result.response.status === 400) return undefined;
  throw new Error(`A body of ${format} got a ${result.response.status}.`);
}

/** As `res.json(req.body)` does, which has no way to write a BigInt. */
function plainJson(value) {
  try {
    return JSON.stringify(value) ?? '';
  } catch (error) {
    if (error.message.includes('BigInt')) return '';
    throw error;
  }
}

const WRITERS = { ...FORMATS, json: { serialize: plainJson } };

/** Gives the bytes, or undefined where the format says that it cannot hold the value. */
async function write(format, value) {
  try {
    const body = await WRITERS[format].serialize(value);
    return typeof body === 'string' ? new TextEncoder().encode(body) : body;
  } catch (error) {
    if (error.message.startsWith('conneg:')) return undefined;
    throw error;
  }
}

/** The processor's time, and the bytes that were allocated, if no collection came between. */
export async function measure(work) {
  const heap = getHeapStatistics().used_heap_size;
  const start = process.cpuUsage();
  const result = await work();
  const { user, system } = process.cpuUsage(start);
  const bytes = getHeapStatistics().used_heap_size - heap;
  return { result, milliseconds: (user + system) / 1000, bytes };
}

/** `meter` is `measure`, or one that does more, and is told the step. The costliest way of writing counts. */
export async function costOf(format, body, meter = measure) {
  const reading = await meter(() => read(format, body), 'reading');
  const cost = {
    isRead: reading.result !== undefined,
    readTime: reading.milliseconds,
    readMemory: reading.bytes,
    writeTime: 0,
    writeMemory: 0,
    slowestWriter: undefined,
  };
  for (const writer of cost.isRead ? Object.keys(WRITERS) : []) {
    const { milliseconds, bytes, result } = await meter(
      () => write(writer, reading.result.value),
      `writing ${writer}`,
    );
    if (milliseconds > cost.writeTime)
      Object.assign(cost, { writeTime: milliseconds, slowestWriter: writer });
    cost.writeMemory = Math.max(cost.writeMemory, bytes + (result?.length ?? 0));
  }
  return cost;
}
