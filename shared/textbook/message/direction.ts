export type Direction = 'encode' | 'decode';
