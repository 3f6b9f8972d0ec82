export { Pieces, textPieces, type RowWriter } from '../response/pieces.js';
