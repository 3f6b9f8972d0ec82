// Real tracing and error libraries, which wrap every layer and hook. Spans are exported nowhere.
/* eslint-disable @typescript-eslint/no-require-imports -- Each is slow to load, and seldom needed. */
import { readFileSync } from 'node:fs';
import { compileFunction } from 'node:vm';

function traced(instrumentation) {
  const { BasicTracerProvider } = require('@opentelemetry/sdk-trace-base');
  const { context, ROOT_CONTEXT, trace } = require('@opentelemetry/api');
  const provider = new BasicTracerProvider();
  // Express is traced only within a span, such as the HTTP instrumentation would open.
  const inSpan = trace.setSpan(ROOT_CONTEXT, provider.getTracer('twin').startSpan('request'));
  context.setGlobalContextManager({
    active: () => inSpan,
    with: (_, work, self, ...given) => work.apply(self, given),
    bind: (_, target) => target,
  });
  instrumentation.setTracerProvider(provider);
  return instrumentation;
}

/** Applies the patch that the library's hook on `require` would, which misses an alias. */
export function traceExpress(express) {
  const { ExpressInstrumentation } = require('@opentelemetry/instrumentation-express');
  const instrumentation = traced(new ExpressInstrumentation({ enabled: false }));
  instrumentation.getModuleDefinitions()[0].patch(express);
}

/** The library patches whatever is installed as `express`, and is made for version 4. */
export function catchAsyncErrorsInExpress4() {
  const source = readFileSync(require.resolve('express-async-errors'), 'utf8');
  compileFunction(source, ['require'])((name) => require(name.replace('express', 'express4')));
}

export function fastifyTracing() {
  const { FastifyOtelInstrumentation } = require('@fastify/otel');
  return traced(new FastifyOtelInstrumentation()).plugin();
}
