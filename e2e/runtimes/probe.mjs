// Uses each part of the core that leans on the platform. It runs as a program and as a worker.
import { Accept, createNegotiator, MediaType } from '@conneg/core';
import { refusalResponse } from '@conneg/core/adapter';

const { negotiate } = createNegotiator({
  types: ['application/json', 'text/html'],
  languages: ['en', 'zh-CN', 'zh-TW'],
  override: { type: { query: 'format' } },
});

function probe() {
  const ask = (query, headers) => {
    const request = new Request(`http://localhost/${query}`, { headers });
    return negotiate(request.headers, request);
  };
  const { contentType, language, key } = ask('', { accept: 'text/*', 'accept-language': 'zh-HK' });
  return JSON.stringify([
    contentType,
    language,
    key,
    ask('?format=text/html', {}).type,
    refusalResponse(ask('', { accept: 'image/png' }), '*/*'),
    Accept.parse('text/*;q=0.5').with(MediaType.parse(new TextEncoder().encode('a/b'))),
  ]);
}

console.log(probe());

export const worker = { test: () => console.log(probe()) };
