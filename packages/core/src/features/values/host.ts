// What an adapter gives the core so that a value can take its framework's JSON path.
import type { OwnHost } from '../../adapter/exchange/host.js';

/** A value that is on its way through the framework's JSON path, in order to become another body. */
export interface Interception {
  readonly value: unknown;
  /** That of the body. */
  readonly contentType: string;
  readonly isAutomatic: boolean;
  /** Whether it is for a function in `serializers` under `sendNegotiated`, which gets its objects. */
  readonly keepsObjects: boolean;
  /**
   * Takes the path's result. If that is JSON, it gives the step that sends the body; other text is
   * to go out itself. `isTyped` if a schema has said what type each field has.
   */
  readonly convert: (text: string, isTyped?: boolean) => (() => void) | undefined;
}

export interface ValueHost extends OwnHost {
  /** Whether the framework sets its default Content-Type as soon as it is given a value. */
  readonly labelsAtOnce?: boolean;
  /** Runs the JSON path, and holds its result back. After `false`, `expose` is asked. */
  intercept?(interception: Interception): boolean;
  /** Whether the application has code that expects rows as a whole array. */
  needsArray?(isAutomatic: boolean): boolean;
}
