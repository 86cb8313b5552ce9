// What gcadd/web/batch.py sends.

export interface Property {
  id: string;
  name: string;
  unit: string;
  conditions: string;
  theme: string;
}

export interface Row {
  /** Its place in the file, which the page adds. */
  index: number;
  line: number;
  structure: string;
  cells: string[];
  /** The value, the low end and the high end for each property in turn. */
  values: (number | null)[];
  /** "trust value low high" for each property, with bars between them. */
  shown: string;
  remarks: string;
  error: string;
}

export interface Opened {
  total: number;
  columns: string[];
  /** In the reader's units, and with the conditions that were asked for. */
  properties: Property[];
  isSd: boolean;
  notes: string[];
}

export interface Choice {
  message: string;
  hint: string;
  option: string;
  candidates: string[];
}
