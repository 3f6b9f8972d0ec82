import type { ParameterizedContext as Context } from 'koa';

/** Koa has no public way to tell its default 404 from one that the application set. */
export const isStatusUnset = ({ res, response }: Context): boolean =>
  res.statusCode === 404 && !(response as { _explicitStatus?: boolean })._explicitStatus;
