// Chooses the format of a value, for `sendNegotiated` and `automatic`.
import type { Choice } from '../../decision/index.js';
import { mistake } from '../../options/mistakes.js';
import { discard } from '../../response/body.js';
import { isOnlyRows } from '../../response/rows.js';
import { statusOf } from '../../adapter/exchange/host.js';
import type { NodeOutgoing } from '../../adapter/exchange/node-outgoing.js';
import type { Serializer } from '../../adapter/mount/options.js';
import type { Outgoing } from '../../adapter/exchange/outgoing.js';
import { dataSuffixOf, formatOf } from '../../adapter/mount/pairing.js';
import { decide, refuse } from '../../adapter/exchange/refusing.js';
import type { Scope } from '../../adapter/mount/scope.js';
import { sendText } from '../../adapter/respond/sending.js';
import { sendValue, suitsFramework, type Fallback } from '../../adapter/respond/showing.js';
import { whenReady, type Work } from '../../adapter/exchange/work.js';

interface Chosen {
  readonly choice: Choice<string>;
  readonly scope: Scope;
  /** Undefined for plain JSON. */
  readonly serializer?: Serializer | undefined;
}

const ONLY_JSON = { types: ['application/json'] };
/** A browser that follows a download link prefers XML, and would save it under this name. */
const JSON_FILE = /\.json"?(;|$)/i;
const METHODS_THAT_READ = ['GET', 'HEAD', 'OPTIONS', 'QUERY'];

/** Undefined once the refusal is on its way. With `mustAnswer`, plain JSON takes its place. */
function choose(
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

function plainJson(outgoing: Outgoing, basis: Scope): Chosen {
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

export function sendNegotiated(
  outgoing: Outgoing,
  basis: Scope,
  value: unknown,
  options: unknown,
): Work {
  let chosen: Chosen | undefined;
  try {
    chosen = choose(outgoing, basis, options, false);
  } finally {
    if (chosen === undefined) discard(value);
  }
  if (chosen === undefined) return undefined;
  const { choice, scope, serializer } = chosen;
  const delivery = outgoing.begin(choice, scope);
  return whenReady(outgoing.host, value, (ready) =>
    sendValue(outgoing, delivery, ready, serializer),
  );
}

/**
 * Gives `false` if the framework is to send the value as it always does. What the framework's path
 * throws is thrown here too.
 */
export function sendUnlessJson(outgoing: NodeOutgoing, basis: Scope, value: unknown): boolean {
  const { host } = outgoing;
  const isSuccess = statusOf(host) < 300;
  // A refusal would hide a redirect, or a change that the route has made.
  const mustAnswer = !isSuccess || !METHODS_THAT_READ.includes(host.rawRequest.method ?? '');
  const hasRows = isOnlyRows(value);
  let chosen: Chosen | undefined;
  try {
    chosen = choose(outgoing, basis, undefined, mustAnswer);
  } catch (error) {
    outgoing.fail(error);
  } finally {
    if (chosen === undefined && hasRows) discard(value);
  }
  if (chosen === undefined) return true;
  if (chosen.serializer && JSON_FILE.test(String(host.headers.getHeader('content-disposition')))) {
    chosen = plainJson(outgoing, basis);
  }

  const { choice, scope, serializer } = chosen;
  const delivery = outgoing.beginAutomatically(choice, scope);
  if (!serializer && !hasRows && suitsFramework(delivery)) {
    delivery.setLabelsBesideFramework();
    return false;
  }
  // A serializer that was written for a route's rows may well not know its errors.
  const sendJson: Fallback = (text) => {
    const json = plainJson(outgoing, basis);
    return sendText(outgoing.begin(json.choice, json.scope), text);
  };
  const work = (): Work =>
    sendValue(outgoing, delivery, value, serializer, isSuccess ? undefined : sendJson);
  // `intercept` only starts the framework's path, whose failure is the caller's to catch.
  if (host.intercept && !hasRows) void work();
  else outgoing.attempt(work);
  return true;
}
