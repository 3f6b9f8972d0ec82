// Chooses the format of a value, for `sendNegotiated` and `automatic`.
import type { Outgoing } from '../../adapter/exchange/outgoing.js';
import { decide, refuse } from '../../adapter/exchange/refusing.js';
import type { Serializer } from '../../adapter/mount/options.js';
import { dataSuffixOf, formatOf } from '../../adapter/mount/pairing.js';
import type { Scope } from '../../adapter/mount/scope.js';
import type { Choice } from '../../decision/index.js';
import { mistake } from '../../options/mistakes.js';

export interface Chosen {
  readonly choice: Choice<string>;
  readonly scope: Scope;
  /** Undefined for plain JSON. */
  readonly serializer?: Serializer | undefined;
}

const ONLY_JSON = { types: ['application/json'] };

/** Undefined once the refusal is on its way. With `mustAnswer`, plain JSON takes its place. */
export function choose(
  outgoing: Outgoing,
  basis: Scope,
  options: unknown,
  mustAnswer: boolean,
): Chosen | undefined {
  if (outgoing.isError) return chooseForError(outgoing, basis, options);
  const mounted = basis.ofResponse(options);
  const { scope, producers } = mounted.serializerFormats();
  if (scope === undefined) {
    throw mistake('sendNegotiated() can make none of the mounted types. Add serializers for them.');
  }
  const result = outgoing.ask(scope);
  if (result.ok) return withSerializer(result, scope, producers);
  checkCanBeMade(outgoing, mounted, producers);
  if (mustAnswer) return plainJson(outgoing, basis);
  refuse(outgoing, result, scope);
  return undefined;
}

/** An error takes the type that a success would have had, and looks further only if there is none. */
function chooseForError(outgoing: Outgoing, basis: Scope, options: unknown): Chosen | undefined {
  const { plan } = basis;
  const usual = plan.variants ? undefined : basis.ofResponse(options).serializerFormats();
  const result = usual?.scope && outgoing.ask(usual.scope);
  const chosen = result?.ok && withSerializer(result, usual?.scope as Scope, usual?.producers);
  if (chosen && formatOf(chosen.serializer)?.forErrors !== false) return chosen;

  const { scope, producers } = basis.forErrors.ofResponse(options).serializerFormats();
  if (scope === undefined) return plainJson(outgoing, basis);
  const choice = decide(outgoing, scope);
  return choice && withSerializer(choice, scope, producers);
}

function withSerializer(
  choice: Choice,
  scope: Scope,
  producers: ReadonlyMap<string, Serializer | undefined> | undefined,
): Chosen {
  return { choice: choice as Choice<string>, scope, serializer: producers?.get(choice.type ?? '') };
}

export function plainJson(outgoing: Outgoing, basis: Scope): Chosen {
  const scope = basis.forErrors.ofResponse(ONLY_JSON);
  return { choice: outgoing.ask(scope) as Choice<string>, scope };
}

/** The client has asked for a type of data that is on offer, so a 406 would be a lie. */
function checkCanBeMade(
  outgoing: Outgoing,
  mounted: Scope,
  made: ReadonlyMap<string, unknown>,
): void {
  const result = mounted.plan.types.length > 0 ? outgoing.consult(mounted) : undefined;
  if (!result?.ok || made.has(result.type ?? '')) return;
  const type = mounted.plan.types.find(({ spec }) => spec.value === result.type)?.type;
  const suffix = dataSuffixOf(type);
  if (suffix === undefined) return;
  throw mistake(
    `nothing makes ${String(type)}. Add a serializer for it, or for application/${suffix}.`,
  );
}
