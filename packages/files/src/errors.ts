// Error handlers show an error's message, stack or fields to the client, so none of them has a path.

function errorAbout(path: string, message: string, fields: object, cause?: unknown): Error {
  const error = new Error(message, cause === undefined ? undefined : { cause });
  error.stack = `Error: ${message}`;
  Object.defineProperty(error, 'path', { value: path, writable: true, configurable: true });
  return Object.assign(error, fields);
}

export const notFound = (path: string): Error =>
  errorAbout(path, 'Not Found', { status: 404, statusCode: 404, expose: true });

/** The system's own error is the `cause`. */
export function withoutPath(error: NodeJS.ErrnoException): Error {
  const { path, code, errno, syscall } = error;
  if (path === undefined) return error;
  return errorAbout(path, `${code ?? ''}: a file cannot be read`, { code, errno, syscall }, error);
}
