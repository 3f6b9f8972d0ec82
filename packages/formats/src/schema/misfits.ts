// Gathers the texts of a body that cannot be of their type, for one refusal.
import { BodyError, excerpt } from '@conneg/core/features/bodies';

interface Misfit {
  readonly detail: string;
  readonly line: number;
  /** The name of a CSV column or an XML element, as the body has it. */
  readonly column: string;
}

const MAX_LISTED = 100;
const MAX_NAME_LENGTH = 100;

export class Misfits {
  private readonly errors: Misfit[] = [];

  /** Throws the refusal once its list is full, since reading on would add nothing. */
  add(detail: string, line: number, column: string): void {
    if (this.errors.length === MAX_LISTED) this.refuse(true);
    this.errors.push({ detail, line, column: column.slice(0, MAX_NAME_LENGTH) });
  }

  /** Throws if there is any. */
  refuse(hasMore = false): void {
    const { errors } = this;
    const [first] = errors;
    if (!first) return;
    const count = `${hasMore ? 'More than ' : ''}${errors.length} values do not fit their type.`;
    const detail = `Line ${first.line}: In ${excerpt(first.column)}, ${first.detail}`;
    throw Object.assign(new BodyError(errors.length > 1 ? `${detail} ${count}` : detail), {
      errors,
    });
  }
}
