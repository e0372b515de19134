/** A rectangle of symbols, and the same rectangle with an x for each locked cell. Never changed once made. */
interface Drawing {
  readonly board: string[];
  readonly locks: string[];
}

/** A level on the shelf. Until it is edited, its rows are as its file had them, and may be ragged. */
interface Design extends Drawing {
  readonly id: number;
  readonly title: string;
}

interface ShelfState {
  readonly levels: Design[];
  readonly selected: number;
}

/** How the shelf stands to its file. */
interface FileStanding {
  revision: number;
  unsaved: boolean;
  /** Why it cannot be saved, if it cannot. */
  obstacle: string;
  changedOnDisk: boolean;
  /** Without a server: why the browser does not keep the draft, if it does not. */
  unkept?: string;
}

/** What the page that needs no server has inside it. */
interface CarriedEngine {
  /** Gzipped, in base64. */
  wasm: string;
  /** The script of a worker. */
  worker: string;
  licences: string;
}

/** What the browser keeps beside the files: which one is open. */
interface Label {
  file: string;
  /** That the page was switched to. */
  game?: string;
  /** Changes whenever anything is stored. */
  stamp?: string;
}

interface SearchRequest {
  lane: string;
  board?: string[];
  boards?: string[][];
}

interface Setting {
  game: string;
  variant: Variant;
  /** Of a designer's own game, as far as its levels show them. */
  ground?: { floor?: string; wall?: string };
  file: string;
  formats: { name: string; extension: string }[];
}

interface Tool {
  name: string;
  art: string;
  /** What is drawn over that. */
  over?: string[];
  /** What it paints. One that paints nothing has none. */
  symbol?: string;
}

/** What differs between the games, for drawing. */
interface Palette {
  wall: string;
  floor: string;
  /** Whether it is a designer's own legend, in which each symbol is a whole cell. */
  isOwn?: boolean;
  /** What lies past the end of a short row. */
  beyond: string;
  /** The art of each symbol, from the bottom up. */
  arts: Record<string, string[]>;
  /** Those of which a level has one. */
  singles: string;
  tools: Tool[];
  /** The options of generate that count pieces. */
  pieces: string[];
  measure: "pushes" | "cost" | "moves";
}

interface Difficulty {
  grade: string;
  score: number;
  points: number;
  estimated: boolean;
  base: number;
  features: { name: string; value: number; points: number }[];
}

interface Verdict {
  status: "solvable" | "unsolvable" | "invalid" | "unknown" | "sketch" | "new" | "unfinished";
  reason?: string;
  solution?: { played: string; moves: number; pushes: number; cost: number; optimal: boolean; bound: number };
  difficulty?: Difficulty;
}

/** All that has been reported of one board. */
interface Findings {
  verdict?: Verdict;
  /** Known before a long search ends. */
  valid?: boolean;
  settled?: boolean;
  blame?: Point[];
  dead?: Point[];
  idle?: Point[];
  losing?: (Point & { way: number })[];
}

interface Rating {
  verdict: Verdict;
  /** Near-twins share one of these, and equal levels the first. */
  prints: string[];
}

interface Candidate {
  board: string[];
  verdict: Verdict;
}
