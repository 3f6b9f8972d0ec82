import type { ResponseHeaders } from '@conneg/core/adapter';
import type { FastifyReply } from 'fastify';

/** Node's headers as they go out. Fastify's copy is kept in step, since `onResponse` hooks read it. */
export class FinalHeaders implements ResponseHeaders {
  constructor(private readonly reply: FastifyReply) {}

  getHeader(name: string): string | number | string[] | undefined {
    return this.reply.raw.getHeader(name);
  }

  setHeader(name: string, value: string): void {
    this.reply.header(name, value).raw.setHeader(name, value);
  }

  removeHeader(name: string): void {
    this.reply.removeHeader(name).raw.removeHeader(name);
  }
}
