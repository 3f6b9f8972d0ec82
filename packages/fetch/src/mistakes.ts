export const mistake = (message: string): TypeError => new TypeError(`conneg: ${message}`);
