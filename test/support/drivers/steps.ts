// What the drivers share. A driver gives a scope: a method for each step, and `end()`.

const STEPS = [
  'mount',
  'route',
  'before',
  'onError',
  'notFound',
  'under',
  'compress',
  'cors',
  'parseJson',
  'logRequests',
  'native',
];

export const ORIGINS = ['https://app.example'];

/** The steps are noted first and taken in turn, as Fastify must await each. Gives the application. */
export async function takeSteps(scope, addSteps) {
  const steps = [];
  const app = {};
  for (const name of STEPS) app[name] = (...given) => (steps.push([name, given]), app);
  addSteps(app);
  for (const [name, given] of steps) await scope[name](...given);
  return scope.end();
}

/** The step for middleware that a framework does not need. */
export const needless = () => undefined;

/** Has an onRefusal function called with `io`, in place of the framework's objects. */
export const bindOptions = (options, ioOf) =>
  typeof options?.onRefusal === 'function'
    ? {
        ...options,
        onRefusal: (refusal, ...context) => options.onRefusal(refusal, ioOf(...context)),
      }
    : options;

/** The part of `io` that conneg adds to a Node framework's objects. */
export const methodsOf = (asker, sender, ioOf) => ({
  negotiate: (...given) => asker.negotiate(...given.map((each) => bindOptions(each, ioOf))),
  explainNegotiation: () => asker.explainNegotiation(),
  respondWith: (...given) => sender.respondWith(...given),
  sendNegotiated: (...given) => sender.sendNegotiated(...given),
  sendProblem: (...given) => sender.sendProblem(...given),
  alternates: asker.alternates,
  localizeHref: (...given) => asker.localizeHref(...given),
});
