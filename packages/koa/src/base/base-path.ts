import type { ParameterizedContext as Context } from 'koa';

/** All that koa-mount has cut off the path. Its own `mountPath` is only the innermost part. */
export function mountPathOf(context: Context): string {
  if (typeof context.mountPath !== 'string') return '';
  const [original = ''] = context.originalUrl.replace(/^https?:\/\/[^/]*/i, '').split('?', 1);
  // It gives `/` for the mount point itself, with or without its slash.
  if (context.path === '/') return original.replace(/\/$/, '');
  return original.endsWith(context.path)
    ? original.slice(0, -context.path.length)
    : context.mountPath;
}

/** With the prefix of @koa/router, which stays in the path. */
export function basePathOf(context: Context): string {
  const { router } = context as { router?: { opts?: { prefix?: string } } };
  return mountPathOf(context) + (router?.opts?.prefix ?? '');
}
