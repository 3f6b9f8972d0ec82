// Shortens the names of `private` members, which no minifier can tell from public ones. It can
// shorten `#private` ones, but those are slower to make, so busy classes do not have them.
import ts from 'typescript';

const LETTERS = 'abcdefghijklmnopqrstuvwxyz';

const isPrivate = (node) => (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private) !== 0;

function* nodesOf(parent) {
  const children = [];
  ts.forEachChild(parent, (child) => void children.push(child));
  for (const child of children) {
    yield child;
    yield* nodesOf(child);
  }
}

function ancestorCount(type) {
  const [base] = (type.target ?? type).getBaseTypes() ?? [];
  return base ? 1 + ancestorCount(base) : 0;
}

/** Each declaration of a private member, with `$a`, `$b` and so on. A subclass has one more `$`. */
function shortNamesIn(checker, owner) {
  const parameters = owner.members.filter(ts.isConstructorDeclaration).flatMap((c) => c.parameters);
  const members = [...parameters, ...owner.members].filter((each) => each.name && isPrivate(each));
  const names = [...new Set(members.map(({ name }) => name.text))];
  const prefix = '$'.repeat(1 + ancestorCount(checker.getTypeAtLocation(owner)));
  return members.map((member) => {
    const at = names.indexOf(member.name.text);
    return [member, prefix + (LETTERS[at] ?? at)];
  });
}

/** What a name stands for, and how to write another in its place. */
function useOf(checker, name) {
  const { parent, text } = name;
  if (ts.isShorthandPropertyAssignment(parent)) {
    return [checker.getShorthandAssignmentValueSymbol(parent), (short) => `${text}: ${short}`];
  }
  const isUnpacked = ts.isBindingElement(parent) && ts.isObjectBindingPattern(parent.parent);
  if (isUnpacked && parent.name === name && !parent.propertyName) {
    const member = checker.getTypeAtLocation(parent.parent).getProperty(text);
    return [member, (short) => `${short}: ${text}`];
  }
  const write = (short) => (ts.isIdentifier(name) ? short : `'${short}'`);
  return [checker.getSymbolAtLocation(name), write];
}

/** The TypeScript of each of the files, by its name, with short names for private members. */
export function shortenPrivateNames(fileNames, compilerOptions) {
  const program = ts.createProgram(fileNames, compilerOptions);
  const checker = program.getTypeChecker();
  const files = fileNames.map((fileName) => program.getSourceFile(fileName));
  const classes = files.flatMap((file) => [...nodesOf(file)].filter(ts.isClassLike));
  const shortNames = new Map(classes.flatMap((owner) => shortNamesIn(checker, owner)));
  const longNames = new Set([...shortNames.keys()].map(({ name }) => name.text));

  function shortened(file) {
    let code = '';
    let position = 0;
    for (const node of nodesOf(file)) {
      const isName = ts.isIdentifier(node) || ts.isStringLiteralLike(node);
      if (!isName || !longNames.has(node.text)) continue;
      const [symbol, write] = useOf(checker, node);
      const short = shortNames.get(symbol?.valueDeclaration);
      if (short === undefined) continue;
      code += file.text.slice(position, node.getStart(file)) + write(short);
      position = node.end;
    }
    return code + file.text.slice(position);
  }
  return new Map(fileNames.map((fileName, at) => [fileName, shortened(files[at])]));
}
