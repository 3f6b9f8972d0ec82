/*
 * An application is { app, route, handler, neighbours, ownErrorHandler }: the options of the
 * app-wide and the route's mount, a handler for every path, whether cors and compression are
 * mounted, and whether errors get the application's JSON or the framework's default response.
 * Handlers and onRefusal functions get the same small `io` object everywhere.
 */
export const ORIGINS = ['https://app.example'];

export const bindOptions = (options, ioOf) =>
  typeof options?.onRefusal === 'function'
    ? {
        ...options,
        onRefusal: (refusal, ...context) => options.onRefusal(refusal, ioOf(...context)),
      }
    : options;
