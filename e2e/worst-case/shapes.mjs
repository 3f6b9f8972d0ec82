// A shape is a text in the notation of grammars.mjs, with no ‹rule› left. A tree is how it was chosen.

const RULE = /‹(\w+)›/g;
const REPEAT = /⟦(.*?)⟧/s;

/** From this depth on, a rule gives only pieces that name the fewest rules. */
const MAX_GROWTH = 4;

const rulesIn = (piece) => Array.from(piece.matchAll(RULE), ([, rule]) => rule);

export function grow(grammar, pick, rule = 'body', depth = 0) {
  const fewest = Math.min(...grammar[rule].map((piece) => rulesIn(piece).length));
  const fits = (piece) => depth < MAX_GROWTH || rulesIn(piece).length === fewest;
  const piece = pick(grammar[rule].filter(fits));
  const parts = rulesIn(piece).map((each) => grow(grammar, pick, each, depth + 1));
  return { rule, depth, piece, parts };
}

const nodesOf = (tree) => [tree, ...tree.parts.flatMap(nodesOf)];

/** A copy in which one piece is chosen anew. */
export function mutate(grammar, pick, tree) {
  const target = pick(nodesOf(tree));
  const copy = (node) =>
    node === target
      ? grow(grammar, pick, node.rule, node.depth)
      : { ...node, parts: node.parts.map(copy) };
  return copy(tree);
}

export function shapeOf({ piece, parts }) {
  let next = 0;
  return piece.replace(RULE, () => shapeOf(parts[next++]));
}

const fourBytes = (number) =>
  String.fromCharCode(...[24, 16, 8, 0].map((by) => (number >>> by) & 0xff));

const TEXT = { encoding: 'utf8', name: (at) => at.toString(36), integer: String };
const BINARY = {
  encoding: 'latin1',
  name: (at) => at.toString(36).padStart(4, '_'),
  integer: fourBytes,
};

/** A body of at most `size` bytes, unless its fixed parts have more. Its repeats share the room evenly. */
export function bodyOf(format, shape, size) {
  const { encoding, name, integer } = format === 'msgpack' ? BINARY : TEXT;
  const numbered = (text, at) =>
    text.replaceAll('№', () => name(at)).replaceAll('ℕ', () => integer(at));
  const lengthOf = (text) => Buffer.byteLength(text, encoding);

  // Fixed parts and repeated ones take turns.
  const parts = shape.split(REPEAT).map((part, at) => (at % 2 === 0 ? numbered(part, 0) : part));
  const fixed = parts.filter((_, at) => at % 2 === 0);
  const share = (size - lengthOf(fixed.join('').replaceAll('∑', '1234'))) / (fixed.length - 1);
  for (let at = 1; at < parts.length; at += 2) {
    const unit = parts[at];
    const units = /[№ℕ]/.test(unit) ? [] : undefined;
    for (let room = share; units;) {
      const next = numbered(unit, units.length);
      if ((room -= lengthOf(next)) < 0) break;
      units.push(next);
    }
    const count = units?.length ?? Math.max(0, Math.floor(share / (lengthOf(unit) || 1)));
    parts[at] = units?.join('') ?? unit.repeat(count);
    parts[at - 1] = parts[at - 1].replace('∑', () => fourBytes(count));
  }
  return Buffer.from(parts.join(''), encoding);
}

/** A shape on one short line. */
export function titleOf(shape) {
  const visible = (character) =>
    ({ '\n': '\\n', '\r': '\\r' })[character] ??
    `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`;
  const title = shape
    .replace(/(.{1,16}?)\1{29,}/gs, (run, unit) => `(${unit})×${run.length / unit.length}`)
    .replace(/[^ -~\u0100-\uffff]/g, (character) =>
      character === '×' ? character : visible(character),
    );
  return title.length > 70 ? `${title.slice(0, 45)}…${title.slice(-24)}` : title;
}
