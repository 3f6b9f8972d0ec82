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
