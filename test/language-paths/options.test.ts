import { languagePaths as forExpress } from '@conneg/express';
import { languagePaths as forFetch } from '@conneg/fetch';

const languages = ['en', 'de'];

describe.each(Object.entries({ Express: forExpress, Fetch: forFetch }))(
  '%s',
  (_, languagePaths) => {
    test.each([
      [undefined, /needs languages/],
      [{ languages: [] }, /languages is empty/],
      [{ languages: ['en/us'] }, /is not a language tag/],
      [{ languages, origin: 'example.com' }, /origin must be a scheme and a host/],
      [{ languages, origin: 'https://example.com/app' }, /with no path/],
      [{ languages, prefix: 'as-needed' }, /'always' or 'except-default'/],
      [{ languages, cookie: 'a b' }, /cookie.name must be a name/],
      [{ languages, cookie: { domain: 'a; Secure' } }, /cookie.domain must be/],
      [{ languages, cookie: { maxAge: '1y' } }, /whole number of seconds/],
      [{ languages, cookie: { sameSite: 'none' } }, /Add cookie.secure: true/],
      [{ languages, cookie: '__Host-lang' }, /Add cookie.secure: true/],
      [{ languages, cookie: { name: '__Host-a', secure: true, path: '/a' } }, /Leave them out/],
      [{ languages, skip: '/api' }, /skip must be an array/],
      [{ languages, skip: ['api'] }, /skip\[0\] must be a path/],
      [{ languages, skip: ['/api/*'] }, /skip\[0\] must be a path without \*, such as '\/api'/],
      [{ languages, base: '/app/*' }, /base must be a path without \*/],
      [{ languages, base: 'app' }, /base must be a path/],
      [{ languages, orign: 'https://example.com' }, /"orign" is unknown/],
    ])('%j throws at set-up', (options, message) => {
      expect(() => languagePaths(options)).toThrow(message);
    });
  },
);
