import fc from 'fast-check';
import { marked } from 'marked';
import { renderProblem } from '../../packages/core/src/response/problem-page';
import { MARKDOWN } from '../../packages/core/src/response/problem-type';

const ENTITIES = { '&amp;': '&', '&lt;': '<', '&gt;': '>', '&quot;': '"', '&#39;': "'" };
const PIECES = [
  ...'\\`*_[]()<>!#&~|$-+=.:"\n\t a1',
  ...['    ', '\n\n', '```', '---', '1. ', '&amp;', '<script>', '[a](b)', '![a](b)', '[a]: b'],
  ...['https://a.example', 'www.a.example', 'jo@a.example'],
];
const texts = fc
  .array(fc.constantFrom(...PIECES), { maxLength: 8 })
  .map((pieces) => pieces.join(''))
  .filter((text) => text.trim() !== '');

test("a Markdown reader shows a problem's text as it was written", () => {
  const staysText = (text) => {
    const problem = { status: 400, title: text, detail: text, errors: [{ detail: text }] };
    const html = marked.parse(renderProblem(problem, MARKDOWN));
    expect(html.match(/<[^/>]*>/g)).toEqual(['<h1>', '<p>', '<p>', '<ul>', '<li>']);
    const shown = html.replace(/<.*?>/g, '').replace(/&#?\w+;/g, (entity) => ENTITIES[entity]);
    const line = text.replace(/\s+/g, ' ').trim();
    expect(shown.split('\n').filter(Boolean)).toEqual([`400 ${line}`, line, 'Errors:', line]);
  };
  fc.assert(fc.property(texts, staysText), { seed: 1, numRuns: 1000 });
});

test('a variant is a link, whatever its address holds', () => {
  const variants = [{ type: 'a/b', href: '/a b>).html' }];
  const markdown = renderProblem({ status: 406, title: '', available: [], variants }, MARKDOWN);
  expect(marked.parse(markdown)).toContain('<li><a href="/a%20b%3E).html">a/b</a></li>');
});
