// Not public. What Hono's `markdownPages` shares with that of Fetch.
export * from '../../markdown/responses.js';
