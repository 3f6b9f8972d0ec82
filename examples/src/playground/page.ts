import { STATUS_CODES } from 'node:http';
import type { ExplainedOffer, ExplainedVariant, Explanation } from '@conneg/core';
import { refusalResponse } from '@conneg/core/adapter';
import { CLIENTS, HEADERS, type ClientHeaders } from './clients.js';
import { Html, markup } from './html.js';

/** A string is what is wrong with the options. */
export type Outcome = Explanation | string;

const STYLE = new Html(`
  :root { color-scheme: light dark; font: 15px/1.45 system-ui, sans-serif }
  body { max-width: 72rem; margin: 1.5rem auto; padding: 0 1rem }
  h1 { font-size: 1.4rem } h2 { font-size: 1.1rem; margin: .8rem 0 .4rem }
  form { display: grid; gap: 0 2rem; grid-template-columns: repeat(auto-fit, minmax(min(24rem, 100%), 1fr)) }
  label { display: block; margin-bottom: .4rem }
  input, textarea { box-sizing: border-box; width: 100%; padding: .3rem }
  input, textarea, pre, code { font: 13px/1.5 ui-monospace, monospace }
  button { padding: .3rem .6rem; margin: 0 .3rem .3rem 0; font: inherit }
  pre, [role=alert] { padding: .6rem .8rem; background: #8882; border-left: 4px solid #2a7; white-space: pre-wrap; overflow-wrap: anywhere }
  .refused, [role=alert] { border-color: #d44 }
  .scroll { overflow-x: auto } table { border-collapse: collapse; width: 100%; margin-bottom: 1rem }
  th, td { text-align: left; padding: .25rem .6rem; border-bottom: 1px solid #8884 }
  .chosen { background: #2a73; font-weight: 600 } .unacceptable { opacity: .7 }
`);

function form(headers: ClientHeaders, options: string): Html {
  const inputs = HEADERS.map((label) => {
    const name = label.toLowerCase() as keyof ClientHeaders;
    return markup`<label>${label} <input name="${name}" value="${headers[name]}" placeholder="absent" spellcheck="false"></label>`;
  });
  const clients = ['This browser', ...CLIENTS.keys()].map(
    (name) => markup`<button name="client" value="${name}">${name}</button>`,
  );
  // Negotiate is the first button, so it is the one that Enter presses.
  return markup`<form>
    <div>
      <h2><label for="options">Offers and options</label></h2>
      <textarea id="options" name="options" rows="10" spellcheck="false">${options}</textarea>
      <button><b>Negotiate</b></button>
    </div>
    <div><h2>Request headers</h2>${inputs}${clients}</div>
  </form>`;
}

function responseHead({ result }: Explanation): Html {
  const status = result.ok ? 200 : result.status;
  const labels = result.ok
    ? {
        'Content-Type': result.contentType,
        'Content-Language': result.language,
        // A variant is encoded already. With a list, whoever compresses the body labels it.
        'Content-Encoding':
          result.variant && result.encoding !== 'identity' ? result.encoding : undefined,
        Vary: result.vary.join(', '),
      }
    : { Vary: refusalResponse(result, undefined).headers.Vary };
  const lines = Object.entries(labels).map(([name, value]) => value && `\n${name}: ${value}`);
  const message = result.ok ? '' : `\n\n${result.message}`;
  return markup`<pre id="response" class="${result.ok ? '' : 'refused'}">${status} ${STATUS_CODES[status]}${lines}${message}</pre>`;
}

function table(titles: readonly string[], rows: readonly Html[]): Html | undefined {
  if (rows.length === 0) return undefined;
  const head = titles.map((title) => markup`<th>${title}`);
  return markup`<div class="scroll"><table><thead><tr>${head}<tbody>${rows}</table></div>`;
}

const offerRow = (row: ExplainedOffer): Html =>
  markup`<tr class="${row.outcome}"><td>${row.header}<td><code>${row.offer}</code><td><code>${row.range}</code><td>${row.weight}<td>${row.quality}<td>${row.outcome}<td>${row.reason}`;

const variantRow = ({ variant, chosen, reason }: ExplainedVariant): Html =>
  markup`<tr class="${chosen ? 'chosen' : ''}"><td><code>${Object.values(variant).join(' ')}</code><td>${reason}`;

function report(outcome: Outcome): Html {
  if (typeof outcome === 'string') return markup`<p role="alert">${outcome}</p>`;
  const titles = ['Header', 'Offer', 'Range', 'Weight', 'Quality', 'Outcome', 'Reason'];
  return markup`<h2>Response</h2>${responseHead(outcome)}
    ${table(titles, outcome.offers.map(offerRow))}
    ${table(['Variant', 'Reason'], outcome.variants.map(variantRow))}`;
}

export const page = (headers: ClientHeaders, options: string, outcome: Outcome): string =>
  markup`<!doctype html>
<html lang="en">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>conneg playground</title>
<style>${STYLE}</style>
<h1>conneg playground</h1>
${form(headers, options)}
${report(outcome)}
</html>
`.markup;
