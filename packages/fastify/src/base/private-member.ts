/** A symbol of Fastify's, which a plugin's instance may inherit. */
export function privateSymbol(owner: object, description: string): symbol | undefined {
  for (let each: object | null = owner; each; each = Reflect.getPrototypeOf(each)) {
    const symbol = Object.getOwnPropertySymbols(each).find(
      (own) => own.description === description,
    );
    if (symbol) return symbol;
  }
  return undefined;
}

export function privateMember(owner: object, description: string): unknown {
  const symbol = privateSymbol(owner, description);
  return symbol && Reflect.get(owner, symbol);
}
