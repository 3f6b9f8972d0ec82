// Carries a `Request` and a `Response` to the core's `markdownPages`, for Fetch and for Hono.
import {
  answerFrom,
  clearRepresentation,
  varyPage,
  type Conversion,
  type MarkdownPages,
} from '@conneg/core/features/markdown';
import { pinHeaders } from '../base/pin-headers.js';

type Labels = Parameters<Conversion['judge']>[1];

const labelsOf = (headers: Headers): Labels => ({
  getHeader: (name) => headers.get(name) ?? undefined,
  setHeader: headers.set.bind(headers),
  removeHeader: headers.delete.bind(headers),
});

/** For a client that does not ask for Markdown. Gives the same response wherever it can. */
export function withPageVary(given: Response, { url, headers }: Request): Response {
  let response = given;
  const labels = {
    getHeader: (name: string) => response.headers.get(name) ?? undefined,
    setHeader(name: string, value: string) {
      try {
        pinHeaders(response).headers.set(name, value);
      } catch {
        // Those of `fetch` are immutable.
        response = pinHeaders(new Response(given.body, given));
        response.headers.set(name, value);
      }
    },
  };
  varyPage(given.status, labels, { url, accept: headers.get('accept') });
  return response;
}

export function beginConversion<Own>(
  pages: MarkdownPages<Own>,
  { url, headers }: Request,
): Conversion {
  const log = (error: Error): void => {
    console.error(error);
  };
  return pages.begin({ url, header: (name) => headers.get(name), log });
}

function change(headers: Headers, changes: Conversion['changes']): void {
  for (const [name, value] of Object.entries(changes)) {
    if (value === undefined) headers.delete(name);
    else headers.set(name, value);
  }
}

/** Runs the route on the request as it is to see it. A copy would lose what is keyed by the original. */
export async function showing<Result>(
  request: Request,
  { changes, sent }: Conversion,
  route: (request: Request) => Result | Promise<Result>,
): Promise<Result> {
  try {
    change(request.headers, changes);
  } catch {
    // In workerd and Deno they are immutable.
    const headers = new Headers(request.headers);
    change(headers, changes);
    return route(new Request(request, { headers }));
  }
  try {
    return await route(request);
  } finally {
    change(
      request.headers,
      Object.fromEntries(Object.keys(changes).map((name) => [name, sent[name]])),
    );
  }
}

function streamOf(pieces: AsyncIterator<Uint8Array>): ReadableStream<Uint8Array> {
  return new ReadableStream({
    async pull(controller) {
      const step = await pieces.next();
      if (step.done) controller.close();
      else controller.enqueue(step.value);
    },
    async cancel() {
      await pieces.return?.();
    },
  });
}

/** For a page whose stream has failed: the headers that an error may take over from it. */
export function withoutPage(given: Response): Response {
  const headers = new Headers(given.headers);
  clearRepresentation(labelsOf(headers));
  return new Response(null, { headers });
}

export async function convertedResponse(
  given: Response,
  request: Request,
  conversion: Conversion,
): Promise<Response> {
  const { status, statusText } = given;
  const headers = new Headers(given.headers);
  const facts = { status, headers: labelsOf(headers), isHead: request.method === 'HEAD' };
  const answer = await answerFrom(conversion, facts, () => given.body);
  if (answer === undefined) return withPageVary(given, request);
  const { body = null } = answer;
  const sent = body === null || ArrayBuffer.isView(body) ? body : streamOf(body);
  return new Response(sent as Uint8Array<ArrayBuffer>, {
    status: answer.status,
    statusText: answer.status === status ? statusText : '',
    headers,
  });
}
