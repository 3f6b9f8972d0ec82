// Not public. Any page as Markdown: `markdownPages`.
export { clearRepresentation } from '../../response/headers.js';
export { nodeCodings, webCodings, type Zlib } from './codings.js';
export { LONGEST_WAIT, type Conversion } from './conversion.js';
export { applyChanges } from './hiding.js';
export type { MarkdownOptions } from './options.js';
export { MarkdownPages } from './pages.js';
export { answerFrom, type Answer, type Source } from './reading.js';
export { watchRemovedType } from './removed-type.js';
export { isHtml, varyPage } from './vary.js';
