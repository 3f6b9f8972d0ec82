/** The last in the chain of prototypes that has this member: the framework's own. */
export function ownerOf<Target extends object>(
  target: Target,
  name: keyof Target,
): Target | undefined {
  let found: Target | undefined;
  for (let each: object | null = target; (each = Reflect.getPrototypeOf(each));) {
    if (Object.hasOwn(each, name)) found = each as Target;
  }
  return found;
}
