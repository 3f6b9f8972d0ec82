import { csv } from '@conneg/formats/csv';
import { read, refusalOf, write } from './bodies';

test.each([
  ['item,size\nscreen,24"\nstand,"\ncable,"\n', 3],
  ['item,size\nstand,"tall\nmat,2\ncable,6"\nscreen,24" wide\n', 2],
  ['item,size\r\n"Big,1\r\nscreen 24",2\r\ncable,6"\r\n', 2],
])('in a file with stray quotes, two of them swallow no row: %j', async (body, line) => {
  expect(await refusalOf(csv(), body)).toMatch(new RegExp(`^400 Line ${line}: A quote`));
});

test('a cell of several lines that are no rows is read beside a stray quote', async () => {
  expect(await read(csv(), 'item,note\nscreen 24","flat,\nblack"\n')).toEqual([
    { item: 'screen 24"', note: 'flat,\nblack' },
  ]);
});

test('a NUL, which a spreadsheet drops, hides no formula', async () => {
  expect(await write(csv(), [{ a: '\0=1+1', b: 'x;\0=1+1' }])).toBe(`a,b\n'\0=1+1,"x;'\0=1+1"\n`);
});
