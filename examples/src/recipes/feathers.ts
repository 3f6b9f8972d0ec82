// A Feathers application whose services answer in CSV and YAML too, and whose errors are problems.
import { csv } from '@conneg/formats/csv';
import { yaml } from '@conneg/formats/yaml';
import { negotiation, problems, type ProblemOptions } from '@conneg/koa';
import { FeathersError } from '@feathersjs/errors';
import { feathers } from '@feathersjs/feathers';
import { bodyParser, koa, rest, type Application } from '@feathersjs/koa';

/** What Feathers' validators put in `data`. */
interface Invalid {
  readonly instancePath?: string;
  readonly message?: string;
}

const feathersErrors: ProblemOptions = {
  describe(_problem, { error }) {
    if (!(error instanceof FeathersError)) return undefined;
    if (error.code >= 500) return { status: error.code };
    const invalid = Array.isArray(error.data) ? (error.data as Invalid[]) : undefined;
    const errors = invalid?.map((each) => ({ pointer: each.instancePath, detail: each.message }));
    return { status: error.code, detail: error.message, errors };
  },
};

/** Add your services to it with `app.use('messages', service)`. */
export function createApp(): Application {
  const app = koa(feathers());
  app.use(problems(feathersErrors)); // In place of Feathers' errorHandler().
  app.use(bodyParser({ text: false }));
  // A page is { total, limit, skip, data }.
  app.use(negotiation({ automatic: true, formats: [csv({ rows: 'data' }), yaml()] }));
  return app.configure(rest());
}
