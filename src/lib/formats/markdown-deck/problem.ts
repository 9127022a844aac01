/** Something wrong at a line of a deck's source, counted from 1. */
export interface Problem {
  line: number;
  message: string;
}

export type Report = (line: number, message: string) => void;
