export type Game = "sokoban" | "maze" | "tiles" | "deeptrip" | "puzzlescript";
export type Grade = "beginner" | "easy" | "medium" | "hard" | "expert";
/** A number, the least and the most, or a text such as "2-4". */
export type Span = number | readonly [number, number] | string;

/** The fields that the command prints with --json. */
export interface Level {
  game: Game;
  title: string;
  /** Its rows, in the game's own symbols. */
  board: string[];
  /** "diagonal", for a maze with such moves; or the goal of sliding tiles. */
  rules?: string;
  status: "solvable" | "unsolvable" | "invalid" | "unknown" | "satisfiable";
  /** Why it is not solvable, or not known to be. */
  reason: string | null;
  /** It has been replayed through the plain rules. */
  solution?: string | null;
  moves?: number | null;
  pushes?: number | null;
  cost?: number | null;
  /** What the solution is proved to have the least of. */
  optimal?: "pushes" | "moves" | "cost" | null;
  lower_bound?: number;
  grade?: Grade | null;
  /** From 0 to 100. */
  difficulty?: number | null;
  /** From verify(): what the file claims, and is false. */
  problems?: string[];
  seed?: number;
  [field: string]: unknown;
}

/** The text of a level file in any notation, the rows of one board, or a level. */
export type Source =
  string | readonly string[] | (Pick<Level, "board"> & Partial<Pick<Level, "game" | "rules" | "title">>);

/** Any option of the command can be given too, as in minPushes for --min-pushes. */
export interface Options {
  game?: Game;
  /** The text of a PuzzleScript game, or the name of a shipped rule set. */
  rules?: string;
  /** In seconds. */
  timeLimit?: number;
  /** Ends the call, which then rejects with the signal's reason. */
  signal?: AbortSignal;
  /** Gets each result as it comes. With `stream`, generate() gives levels as they are made, unsorted. */
  onLevel?: (level: Level) => void;
  /** The default is console.warn. */
  onWarning?: (message: string) => void;
  [option: string]: unknown;
}

export interface PlaceOptions extends Options {
  count?: number;
  seed?: number | bigint;
  boxes?: Span;
  snakes?: Span;
  keys?: Span;
  rocks?: Span;
  solvable?: boolean;
}

export interface GenerateOptions extends Options {
  count?: number;
  seed?: number | bigint;
  /** The width and the height, or a text such as "10x8". */
  size?: readonly [number, number] | string;
  grade?: Grade | readonly Grade[] | "any";
  boxes?: Span;
  snakes?: Span;
  keys?: Span;
  rocks?: Span;
  minPushes?: number;
  maxPushes?: number;
  symmetry?: "none" | "mirror" | "rotate";
  /** Leaves out the walls that the player can never touch. */
  trim?: boolean;
  stream?: boolean;
  /** What is drawn stays, and cells with "?" are filled in. */
  template?: Source;
  /** Levels not to make again. */
  exclude?: Source | readonly Source[];
}

export class LevelsmithError extends Error {
  /** The request cannot be used; no level can meet it, which is proved; or fewer were found than were asked for. */
  kind: "refused" | "conflict" | "short";
  /** Those that were found. */
  levels: Level[];
}

/** New levels, easiest first. At a time limit it warns, and gives what it has. */
export function generate(options?: GenerateOptions): Promise<Level[]>;
/** Decides and grades each level, and checks what its file claims. */
export function verify(levels: Source | readonly Source[], options?: Options): Promise<Level[]>;
/** As verify(), but it only finds solutions. */
export function solve(levels: Source | readonly Source[], options?: Options): Promise<Level[]>;
/** Adds the missing pieces to a map. */
export function place(map: Source, options?: PlaceOptions): Promise<Level[]>;
