/** The member under a symbol of Fastify's, which a plugin's instance may inherit. */
export function privateMember(owner: object, description: string): unknown {
  for (let each: object | null = owner; each; each = Reflect.getPrototypeOf(each)) {
    const symbol = Object.getOwnPropertySymbols(each).find(
      (own) => own.description === description,
    );
    if (symbol) return Reflect.get(owner, symbol);
  }
  return undefined;
}
