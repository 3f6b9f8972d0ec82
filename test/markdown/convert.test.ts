import fc from 'fast-check';
import { Marked } from 'marked';
import { parse } from 'yaml';
import { convert } from '../../packages/core/src/features/markdown/convert/convert';

const markdownOf = (html, url = 'https://example.com/docs/page') =>
  convert(html, { url }).trimEnd();

describe('the content', () => {
  test.each([
    ['<header>Site</header><main><p>Text</main><footer>Legal</footer>', 'Text'],
    ['<p>Site<div role="main"><p>Text</div>', 'Text'],
    ['<table><tr><td>Menu<td><main><h1>A</h1><p>B</main></table>', '# A\n\nB'],
    ['<main hidden>Old</main><main>New</main>', 'New'],
    ['<!-- <main> --><script>"<main>"</script><p>Text<footer>Legal</footer>', 'Text\n\nLegal'],
    ['<nav><p>Menu</nav><ul role="navigation"><li>Menu</ul><p>Text', 'Text'],
    [
      '<style>p{}</style><script>if (a<b) "</p>"</script><noscript>No</noscript><template><p>No</template>Text',
      'Text',
    ],
    [
      '<p hidden>A<p aria-hidden="true">B<p style="color:red; DISPLAY : none">C</p><dialog>D</dialog><p>Text',
      'Text',
    ],
    [
      '<form><label>Name</label><input value="a"><textarea>b</textarea><select><option>c</select><button>Go</button></form>',
      'Name',
    ],
    ['<div popover>A</div><p aria-hidden="TRUE">B<p>Text', 'Text'],
    ['<h2><button>Why?</button></h2><svg><title>Icon</title></svg>', '## Why?'],
  ])('%#: %s', (html, markdown) => {
    expect(markdownOf(html)).toBe(markdown);
  });
});

describe('what survives', () => {
  test.each([
    [
      '<h2>A <a href="#a" aria-label="Permalink">&#8203;</a></h2><h3><a href="#b">B</a></h3>',
      '## A\n\n### B',
    ],
    [
      '<table><tr><th>a|b<th>c<tr><td><code>x|y</code><td>1<br>2</table>',
      '| a\\|b | c |\n| --- | --- |\n| `x\\|y` | 1<br>2 |',
    ],
    ['<table role="presentation"><tr><td><h1>A</h1><td>B</table>', '# A\n\nB'],
    [
      '<pre><code class="language-md">```js\n&lt;b>\n```</code></pre>',
      '````md\n```js\n<b>\n```\n````',
    ],
    [
      '<div class="language-js"><button></button><span class="lang">js</span><pre><code><span>a</span>\n<span>  b</span></code></pre></div>',
      '```js\na\n  b\n```',
    ],
    [
      '<div class="highlight-python"><table class="highlighttable"><tr><td class="linenos"><pre>1</pre><td><pre class="lang-py">a\n  b</pre></table></div>',
      '```py\na\n  b\n```',
    ],
    ['<pre><code><div>a</div><div>  b</div>c</code></pre>', '```\na\n  b\nc\n```'],
    [
      '<dl><dt><code>f(<a href="x">x</a>)</code><dd><p>See <a href="g">g</a>, &amp;lt;.</dl>',
      '`f(x)`\n\nSee [g](g), \\&lt;.',
    ],
    ['<ol start="3"><li>a<ul><li>b</ul><li>c</ol>', '3. a\n   - b\n4. c'],
    [
      '<p>$<!-- -->5 for "<a href="x">one</a>",<b> now</b>, <kbd>*</kbd>',
      '$5 for "[one](x)", **now**, `*`',
    ],
    ['<h2>Q&amp;A</h2><p>Hello!<p>Look!<a href="x">x</a>', '## Q&A\n\nHello!\n\nLook\\![x](x)'],
    ['<hr><p>Text', '***\n\nText'],
    ['<table><tr><th hidden>a<th>b<tr><input type="hidden"><td>c</table>', '| b |\n| --- |\n| c |'],
    ['<ol><li hidden>a<li>b</ol>', '1. b'],
    ['<figure><img src="a" title="T"><figcaption>b</figcaption></figure>c', '![](a "T")\n\nb\n\nc'],
    ['<p>a<p>&#9;&#32;b', 'a\n\n b'],
  ])('%#: %s', (html, markdown) => {
    expect(markdownOf(html)).toBe(markdown);
  });
});

describe('links', () => {
  const hrefs = [
    'next',
    '../up',
    './',
    '?page=2&a=b',
    '#top',
    '/root',
    '//cdn.example/a',
    'a b(1).html',
    'mailto:a@example.com',
  ];
  test.each(['', '/v2/', '../', 'https://other.example/a/'])(
    'lead where they did, with the base %j',
    (base) => {
      const url = 'https://example.com/docs/page?q=1';
      const links = hrefs.map((href) => `<p><a href="${href}">x</a>`).join('');
      const markdown = markdownOf((base && `<base href="${base}">`) + links, url);
      const written = new Marked()
        .lexer(markdown)
        .flatMap(({ tokens = [] }) => tokens.map(({ href }) => href));
      expect(written.map((href) => new URL(href, url).href)).toEqual(
        hrefs.map((href) => new URL(href, new URL(base, url)).href),
      );
    },
  );

  test("never take the request's Host", () => {
    expect(markdownOf('<base href="/a/"><a href="b">c</a>', 'http://forged.example/')).toBe(
      '[c](/a/b)',
    );
  });

  test('to scripts and to bytes go, and so do empty ones', () => {
    const html =
      '<p><a href=" java\nscript:go()">Go</a> <img alt="Dot" src="data:image/png;base64,AA"><a href="/"><svg></svg></a>';
    expect(markdownOf(html)).toBe('Go ![Dot]()');
  });
});

describe('text that would break out of its place', () => {
  const TAG = '&lt;img src=x>';
  test.each([
    ['<img src="a" alt="b\n\n# c">', '![b # c](a)'],
    [`<a href="a" title="b\n\n${TAG}">c</a>`, '[c](a)'],
    [`<a href="" title="${TAG}">c</a>`, '[c]()'],
    [`<a href="a" title="${TAG}"></a>`, '[\\<img src=x>](a)'],
    [
      '<table><tr><td><a href="a|b" title="c|d"><img src="e" alt="f|g"></a></table>',
      '| [![f\\|g](e)](a%7Cb) |\n| --- |',
    ],
    ['<a href="javascript&amp;colon;go">a</a>', '[a](javascript&colon%3Bgo)'],
    ['<a href="&amp;#106;avascript:go">a</a>', '[a](&#106%3Bavascript:go)'],
    ['<a href="img src=x">a</a>', '[a](img%20src=x)'],
    ['<pre>a\r```\rb</pre>', '````\na\n```\nb\n````'],
    [`<code>a</code><code>\`${TAG}</code>`, '`a` `` `<img src=x> ``'],
  ])('%j', (html, markdown) => {
    expect(markdownOf(html)).toBe(markdown);
  });
});

test('a long attribute is not repeated for each element that it bears on', () => {
  const long = 'a'.repeat(5000);
  const blocks = `<div class="language-${long}">${'<pre>a</pre>'.repeat(100)}`;
  expect(markdownOf(blocks).length).toBeLessThan(blocks.length);
  expect(() => markdownOf(`<base href="/${long}/"><a href="b">c</a>`)).toThrow('<base>');
});

const escapeHtml = (text) =>
  text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
const marks = [
  '<',
  '>',
  'b>',
  '<i>',
  '&',
  'lt;',
  '&lt;',
  '#',
  '*',
  '_',
  '`',
  '```',
  '~~',
  '[',
  ']',
  '(x)',
  '!',
  '|',
  '-',
  '--',
  '=',
  '+',
  '1',
  '.',
  ':',
  '\\',
  '"',
  ' ',
  '\n',
  'a',
];
const tricky = fc
  .array(fc.constantFrom(...marks), { minLength: 1, maxLength: 4 })
  .map((parts) => parts.join(''));

test('front matter is YAML that holds the title, the description and the language', () => {
  fc.assert(
    fc.property(tricky, tricky, (title, description) => {
      const html = `<html lang="no"><title>t${escapeHtml(title)}t</title><meta name="Description" content="d${escapeHtml(description)}d"><p>Text`;
      const [, yaml, rest] = /^---\n(.*?)\n---\n\n(.*)$/s.exec(markdownOf(html));
      const oneLine = (text) => text.replace(/\s+/g, ' ');
      expect([parse(yaml), rest]).toEqual([
        { title: oneLine(`t${title}t`), description: oneLine(`d${description}d`), language: 'no' },
        'Text',
      ]);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test("the page's text stays text, wherever it stands and however it is split", () => {
  const places = [
    'p',
    'h2',
    'ul li',
    'blockquote',
    'dl dd',
    'details summary',
    'table tr td',
    'pre',
    'pre code',
    'p code',
    'p kbd',
    'a',
    'a pre',
    'ul li pre',
    'blockquote pre',
    'table tr td pre',
    'h2 pre',
    'span pre',
    'ol li p',
  ];
  const joints = ['', '<!-- -->', '<span></span>', '<br>', '<a href="x">a</a>'];
  const allowed = { pre: 'pre code', kbd: 'code', table: 'table thead tr th' };
  const unescape = (html) =>
    html.replace(
      /&(lt|gt|quot|#39|amp);/g,
      (_, name) => ({ lt: '<', gt: '>', quot: '"', '#39': "'", amp: '&' })[name],
    );
  fc.assert(
    fc.property(
      fc.constantFrom(...places),
      fc.array(fc.tuple(tricky, fc.constantFrom(...joints)), { maxLength: 3 }),
      (place, parts) => {
        const names = place.split(' ');
        const inner = parts.map(([text, joint]) => escapeHtml(text) + joint).join('');
        fc.pre(parts.some(([text]) => text.trim() !== ''));
        fc.pre(!(names.includes('a') && inner.includes('<a')));
        const html = names.reduceRight(
          (within, name) => `<${name} href="x">${within}</${name}>`,
          inner,
        );
        const shown = new Marked().parse(markdownOf(html));

        const tags = [
          'p',
          'br',
          ...(inner.includes('<a') ? ['a'] : []),
          ...names.flatMap((name) => (allowed[name] ?? name).split(' ')),
        ];
        expect(
          [...shown.matchAll(/<(\w+)/g)].map(([, tag]) => tag).filter((tag) => !tags.includes(tag)),
        ).toEqual([]);
        const text = parts
          .map(([each, joint]) => each + (joint.startsWith('<a') ? 'a' : ''))
          .join('');
        expect(unescape(shown.replace(/<[^>]*>/g, '')).replace(/\s/g, '')).toBe(
          text.replace(/\s/g, ''),
        );
      },
    ),
    { seed: 1, numRuns: 3000 },
  );
});

test('no nesting makes the Markdown many times the size of the page', () => {
  const tags = [
    '<blockquote>',
    '<ul><li>',
    '<ol start="999999990"><li>',
    '<table><tr><td colspan="200">',
    '<pre>',
    '<b>',
    '<dl><dd>',
  ];
  const fillers = ['<p>x', 'x<br>', '<li>x', '<tr><td>x', '<hr>'];
  fc.assert(
    fc.property(
      fc.array(fc.constantFrom(...tags), { minLength: 1, maxLength: 3 }),
      fc.constantFrom(...fillers),
      (nest, filler) => {
        const html = nest.join('').repeat(60) + filler.repeat(1000);
        expect(markdownOf(html).length / html.length).toBeLessThan(64);
      },
    ),
    { seed: 1, numRuns: 20 },
  );
});

test('what is hidden stays out at any depth', () => {
  const html = `${'<div>'.repeat(600)}<span hidden>No</span><script>no</script>Text`;
  expect(markdownOf(html)).toBe('Text');
});
