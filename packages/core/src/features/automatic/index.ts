// Not public. Formats for the values that routes give their framework.
export {
  canBeAnswered,
  closeUnwanted,
  heedOwnLabel,
  holdsRows,
  rowsOrText,
  takesAutomatically,
  takesStream,
} from './applying.js';
export { sendUnlessJson } from './sending.js';
