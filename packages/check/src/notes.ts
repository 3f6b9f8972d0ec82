// What a check could not see, so that "No findings" is not taken for more than it says.
import { differenceOf } from './answer.js';
import { lastOf, type Survey } from './findings.js';

export function notesOn({ browser, others }: Survey, mayBeCached: boolean): string[] {
  const { status, location } = lastOf(browser);
  if (status >= 300 && status < 400 && location) {
    return [`A browser is redirected to ${location}. Check that address too.`];
  }
  // A 406 is a finding.
  if (status >= 400 && status !== 406) {
    const advice = status === 401 || status === 403 ? ' Give a cookie or a token as a header.' : '';
    return [`A browser gets a ${status}, so only that error was checked.${advice}`];
  }
  const byLanguage = others.filter(({ client }) => client.differsIn === 'Accept-Language');
  const isOneForAll =
    byLanguage.length > 0 &&
    byLanguage.every(({ answers }) => differenceOf(answers, [lastOf(browser)]) === undefined);
  const isPage = lastOf(browser).type === 'text/html';
  if (!mayBeCached || !isPage || !isOneForAll) return [];
  return [
    'Every language got the same page. If that is not meant, a cache may be keeping one for all: check the server behind it.',
  ];
}
