import { renderProblem } from '../src/response/problem-page';
import { HTML, MARKDOWN, TEXT } from '../src/response/problem-type';

const page = (error, type, language) =>
  renderProblem(
    { status: 400, title: 'Bad', errors: [{ ...error, detail: 'No' }] },
    type,
    language,
  );

test.each([
  [{ pointer: '#/email' }, 'email: No'],
  [{ pointer: '#/owners/0/first%20name' }, 'owners.0.first name: No'],
  [{ pointer: '/data/50%25' }, 'data.50%25: No'],
  [{ pointer: '#/50% off' }, '50% off: No'],
  [{ pointer: '#/%3Cb%3E' }, '&#60;b&#62;: No'],
  [{ pointer: '#' }, 'No'],
  [{ pointer: 'owner.email' }, 'owner.email: No'],
  [{ line: 3, column: 'price', pointer: '#/1/price' }, 'Line 3, column price: No'],
  [{ line: 3, column: 2 }, 'Line 3, column 2: No'],
  [{ line: 3 }, 'Line 3: No'],
  [{ column: '<b>' }, 'Column &#60;b&#62;: No'],
  [{ line: {}, column: null }, 'No'],
])('the page shows %j as "%s"', (error, text) => {
  expect(page(error, HTML)).toContain(`<li>${text}</li>`);
});

test.each([TEXT, MARKDOWN])('%s names a cell, and keeps a pointer for programs', (type) => {
  expect(page({ line: 3, column: 'price' }, type)).toContain('- Line 3, column price: No\n');
  expect(page({ pointer: '#/email' }, type)).toContain('#/email: No\n');
});

test('a German page names a cell without English words', () => {
  expect(page({ line: 3, column: 'Preis' }, HTML, 'de')).toContain('<li>3, Preis: No</li>');
});

test.each([
  ['ar', '<html lang="ar" dir="rtl">'],
  ['az-Arab', '<html lang="az-Arab" dir="rtl">'],
  ['ar-Latn', '<html lang="ar-Latn">'],
])('a page in %s begins with %s', (language, tag) => {
  expect(page({}, HTML, language)).toContain(tag);
});
