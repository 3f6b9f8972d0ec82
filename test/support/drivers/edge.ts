// What the drivers of the adapters that give a Response share.
import { getRequestListener } from '@hono/node-server';
import { bindOptions } from './steps';

export const listenerOf = (handle) => getRequestListener(handle, { overrideGlobalObjects: false });

/** A body that fails is the runtime's to report, so that is noted here. */
export function watchedListenerOf(handle, errors) {
  // The server would also print it.
  jest.spyOn(console, 'error').mockImplementation(() => undefined);
  const listener = listenerOf(handle);
  return (request, response) => {
    const { destroy } = response;
    response.destroy = (error) => {
      if (error && !response.destroyed) errors.push(error);
      return destroy.call(response);
    };
    return listener(request, response);
  };
}

/** Lets a handler say what is to be sent and return nothing, as it may on Node. */
export const returning =
  (handler) =>
  async (...given) => {
    const result = await handler(...given);
    return result instanceof Response ? result : given.at(-1).response;
  };

export const bindEdgeOptions = (options, ioOf) =>
  typeof options?.onRefusal === 'function'
    ? bindOptions({ ...options, onRefusal: returning(options.onRefusal) }, ioOf)
    : options;
