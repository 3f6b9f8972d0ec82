import { mistake } from '@conneg/core/internal';
import type { FastifyInstance, FastifyPluginAsync, FastifyPluginOptions } from 'fastify';
import fastifyPlugin from 'fastify-plugin';

/** A plugin without a scope of its own. `exported` is what the application calls it. */
export function asPlugin<Options extends FastifyPluginOptions>(
  exported: string,
  name: string,
  plugin: FastifyPluginAsync<Options>,
): FastifyPluginAsync<Options> {
  // Not async, so that a call in the manner of Express throws at the line that makes it.
  const checked: FastifyPluginAsync<Options> = (server, options) => {
    if ((server as Partial<FastifyInstance> | undefined)?.addHook) return plugin(server, options);
    throw mistake(`in Fastify, ${exported} is a plugin. Write app.register(${exported}, options).`);
  };
  return fastifyPlugin(checked, { name, fastify: '4.x || 5.x' });
}
