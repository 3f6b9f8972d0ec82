// One set of request headers for each outcome. Nothing here knows the rules of matching: a form
// counts only once a plan has given the same outcome for it.
import type { RequestLine } from '../../options/options.js';
import type { Settings } from '../../options/settings.js';
import {
  anything,
  everyName,
  formsOfChoice,
  formsOfFault,
  formsOfVariant,
  nothing,
  withOtherParameters,
} from './header-forms.js';
import type { HeaderPlan } from '../headers/header-plan.js';
import { Plan } from '../plan.js';
import { readHeader, type RequestHeaders } from '../request/request.js';
import type { Choice, Refusal } from '../results/result.js';

type Form = Readonly<Record<string, string>>;

const MAX_KNOWN_FORMS = 1024;

const outcomeOf = (result: Choice | Refusal): string =>
  result.ok ? result.key : `${result.status} ${result.header} ${result.message}`;

const planWithout = (settings: Settings, ...names: string[]): Plan =>
  new Plan(Object.fromEntries(Object.entries(settings).filter(([name]) => !names.includes(name))));

function find(forms: Iterable<Form>, fits: (form: Form) => boolean): Form | undefined {
  for (const form of forms) if (fits(form)) return Object.freeze(form);
  return undefined;
}

/** Each way to take one value for each header. */
function* combinations([first, ...rest]: readonly (readonly [string, string[]])[]): Iterable<Form> {
  if (first === undefined) {
    yield {};
    return;
  }
  const [name, values] = first;
  for (const value of values) {
    for (const others of combinations(rest)) yield { [name]: value, ...others };
  }
}

export class Normalizer {
  /** Without `consumes`: the body and its type are forwarded as they are, and so is their 415. */
  private readonly plan: Plan;
  /** Without overrides either, since a form should name its outcome by itself. */
  private readonly byHeaders: Plan;
  private readonly headers: readonly HeaderPlan[];
  /** By outcome. Undefined for one that only an override reaches. */
  private readonly known = new Map<string, Form | undefined>();

  constructor({ settings }: Plan) {
    this.plan = planWithout(settings, 'consumes');
    this.byHeaders = settings.override ? planWithout(settings, 'consumes', 'override') : this.plan;
    this.headers = this.byHeaders.headers.filter(({ isIgnored }) => !isIgnored);
  }

  normalize(headers: RequestHeaders, request: RequestLine): Form {
    const { plan } = this;
    const result = plan.decide(headers, request);
    const outcome = outcomeOf(result);
    const usual = this.usualForm(result, outcome);
    if (usual && plan === this.byHeaders) return usual;

    const cookie = readHeader(headers, 'cookie', 'Cookie');
    const fits = (form: Form): boolean =>
      outcomeOf(plan.decide({ ...form, cookie }, request)) === outcome;
    if (usual && fits(usual)) return usual;
    return find(this.formsOf(result), fits) ?? this.asSent(headers);
  }

  /** Offers that no form tells apart cost a cache its hits, but never get a wrong answer. */
  private asSent(headers: RequestHeaders): Form {
    const sent = this.headers.map((each) => [each.dimension.lowerCaseHeader, each.textOf(headers)]);
    return Object.freeze(Object.fromEntries(sent.filter(([, text]) => text !== '')) as Form);
  }

  private usualForm(result: Choice | Refusal, outcome: string): Form | undefined {
    const { known, byHeaders } = this;
    if (known.has(outcome)) return known.get(outcome);
    const usual = find(
      this.formsOf(result),
      (form) => outcomeOf(byHeaders.decide(form, {})) === outcome,
    );
    // The client chooses the position of a 400, and with it the size of its form.
    if (!result.ok && result.status === 400) return usual;
    if (known.size >= MAX_KNOWN_FORMS) known.clear();
    known.set(outcome, usual);
    return usual;
  }

  private formsOf(result: Choice | Refusal): Iterable<Form> {
    if (result.ok) return this.formsBy((header) => formsOfChoice(header, result));
    if (result.status === 406) return this.formsOfNoMatch(result);
    return this.formsBy((header) =>
      header.dimension.header === result.header ? formsOfFault(header, result) : [anything(header)],
    );
  }

  /** The header at fault accepts nothing, and the others must not be refused before it. */
  private *formsOfNoMatch(refusal: Refusal): Iterable<Form> {
    const formsWith = (valuesOf: (header: HeaderPlan) => string[]): Iterable<Form> =>
      this.formsBy((header) =>
        header.dimension.header === refusal.header
          ? [nothing(header), ...withOtherParameters(header)]
          : valuesOf(header),
      );
    yield* formsWith((header) => [anything(header), everyName(header)]);
    // The refusal may come about only once the other headers have kept some variants out.
    for (const variant of refusal.variants ?? []) {
      yield* formsWith((header) => formsOfVariant(header, variant, this.plan.charsets));
    }
  }

  private formsBy(valuesOf: (header: HeaderPlan) => string[]): Iterable<Form> {
    return combinations(
      this.headers.map((each) => [each.dimension.lowerCaseHeader, valuesOf(each)]),
    );
  }
}
