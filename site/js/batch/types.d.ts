// What gcadd/web/batch.py sends.

export interface Property {
  id: string;
  name: string;
  unit: string;
  conditions: string;
  decimals: number;
  logarithm: boolean;
}

export interface Row {
  /** Its place in the file, which the page adds. */
  index: number;
  line: number;
  structure: string;
  cells: string[];
  /** The value, the low end and the high end for each property in turn. */
  values: (number | null)[];
  /** The places of the properties that have a warning. */
  warned: number[];
  remarks: string;
  error: string;
}

export interface Opened {
  total: number;
  columns: string[];
  isSd: boolean;
  notes: string[];
}

export interface Choice {
  message: string;
  hint: string;
  option: string;
  candidates: string[];
}
