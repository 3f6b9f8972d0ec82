// What a file is for. Extensions count too, since `.map` has JSON's type and `.ts` that of a video.

const ASSET_TYPE =
  /^(?:font\/|text\/css\b|\w+\/(?:x-)?(?:java|ecma)script\b|application\/(?:x-)?font)/;
const ASSET =
  /^\.(?:s[ac]ss|less|styl(?:us)?|[cm]?[jt]sx?|(?:lit)?coffee|dart|vue|svelte|htc|map|eot|wasm|wat)$/i;
const SERVER_SOURCE =
  /^\.(?:php\d?|phtml|shtml?|aspx?|jspx?|cfm|cgi|p[lm]|pyc?|rb|erb|lua|tcl|c?sh|bat|ps1|sql|java|class|rs|c|cc|cpp|cxx|h|hh|tpl|ejs|hbs|jade|pug|slim|mdx)$/i;
const DATA_TYPE =
  /^(?:text\/(?:plain|csv|tab-separated-values|calendar|turtle|n3|xml|yaml)|application\/(?:[\w.-]+\+)?(?:json|xml|yaml|toml|pdf|n-triples|n-quads|trig))(?:;|$)/;
/** They have the type of a document, and are none. */
const NO_DOCUMENT = /^\.(?:webmanifest|conf|ini|log|in|def|xslt?)$/;

export const isPage = (type: string): boolean =>
  type.startsWith('text/html') || type.startsWith('application/xhtml+xml');

export const isMarkdown = (type: string): boolean => type.startsWith('text/markdown');

/** A stylesheet, a script, a source map, a font or WebAssembly. */
export const isAsset = (extension: string, type: string): boolean =>
  ASSET.test(extension) || ASSET_TYPE.test(type);

export const isServerSource = (extension: string): boolean => SERVER_SOURCE.test(extension);

/** A page or a data document. */
export const canBeIndex = (extension: string, type: string): boolean =>
  isPage(type) || isMarkdown(type) || (DATA_TYPE.test(type) && !NO_DOCUMENT.test(extension));
