// Not public. Formats for the values that routes give their framework.
export {
  canBeAnswered,
  heedOwnLabel,
  rowsUnlessText,
  takesAutomatically,
  takesStream,
} from './applying.js';
export { holdsRows, sendUnlessJson } from './sending.js';
