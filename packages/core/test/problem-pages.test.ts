import { createNegotiator } from '@conneg/core';
import { refusalResponse } from '@conneg/core/adapter';
import { renderProblem } from '../src/response/problem-page';
import { HTML, MARKDOWN, TEXT } from '../src/response/problem-type';

const refusal = createNegotiator({ types: ['a/b'] }).negotiate({ accept: 'x/y' });

test.each([
  ['application/vnd.shop+json, text/plain, */*', 'application/problem+json'],
  ['text/html;q=0.9, application/vnd.api+json;ext="https://a.example"', 'application/problem+json'],
  ['application/json;odata=verbose, text/plain;q=0.5', 'application/problem+json'],
  ['TEXT/JSON, text/html;q=0.1', 'application/problem+json'],
  ['application/*+json, text/plain;q=0.1', 'application/problem+json'],
  ['application/vnd.shop+json;q=0, */*', 'application/problem+json'],
  ['application/vnd.shop+json;q=0.5, text/plain', TEXT],
  ['text/html, application/vnd.shop+json', HTML],
  ['application/vnd.shop+json, application/problem+json;q=0, text/*;q=0.1', TEXT],
  ['text/markdown, text/html, */*', MARKDOWN],
  ['text/*', TEXT],
])('a client that sends %s gets a problem as %s', (accept, type) => {
  expect(refusalResponse(refusal, accept).headers['Content-Type']).toBe(type);
});

test('a refusal in Markdown lists what is on offer', () => {
  expect(refusalResponse(refusal, 'text/markdown').body).toBe(
    `# 406 Not Acceptable\n\n${refusal.message}\n\nAvailable:\n\n- a/b\n`,
  );
});

test.each([HTML, TEXT, MARKDOWN])('a German page in %s has no English heading', (type) => {
  const problem = { status: 422, title: 'Ungültig', errors: [{ detail: 'Zu kurz' }] };
  expect(renderProblem(problem, type)).toContain('Errors:');
  expect(renderProblem(problem, type, 'de')).toContain('Zu kurz');
  expect(renderProblem(problem, type, 'de')).not.toContain('Errors:');
});
