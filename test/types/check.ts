import { check, type Finding, type Report } from '@conneg/check';

export const ofServer: Promise<Report> = check(new URL('http://localhost:3000/'), {
  headers: { Cookie: 'a=b' },
});

export const findings: Promise<readonly Finding[]> = check(() => new Response(''), {
  url: '/about',
}).then((report) => report.findings);

// @ts-expect-error A port is no address.
void check(3000);
