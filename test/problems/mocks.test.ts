import { createMocks } from 'node-mocks-http';
import { negotiation } from '@conneg/express';

test('sendProblem works on them', () => {
  const { req, res } = createMocks();
  negotiation()(req, res, () => res.sendProblem(Object.assign(new Error('No'), { status: 403 })));
  expect([res.statusCode, JSON.parse(res._getData()).detail]).toEqual([403, 'No']);
});
