// Not public. Formats for the values that routes give their framework.
export { canBeAnswered, takesAutomatically } from './applying.js';
export { sendUnlessJson } from './sending.js';
