interface Point {
  x: number;
  y: number;
}

/** A piece of art.svg on a cell. One that keeps its id from position to position glides. */
interface Sprite extends Point {
  id: string;
  art: string;
  label?: string;
}

/** What never changes: for each pattern of art.svg, the cells that it covers. */
type Ground = Record<string, Point[]>;

/** Never changed once made, so that undo only has to keep the earlier ones. */
interface Position {
  readonly won: boolean;
  readonly pushes: number;
  /** What is seen on the way from the position before. */
  readonly frames?: Sprite[][];
  /** The position after a move, or why the move is illegal. */
  after(move: string): Position | string;
  /** Only while the program has yet to show it. Resolves to why it could not, or to nothing. */
  learn?(): Promise<string> | undefined;
  rows(): string[];
  ground(): Ground;
  sprites(): Sprite[];
}

/** Turns what a player does into moves. Keys are the step letters, and "enter". */
interface Hand<P = Position> {
  readonly keys: string[];
  press(position: P, key: string): string[];
  /** `to` is `from` for a tap. Both count cells, with fractions. */
  drag(position: P, from: Point, to: Point, released: boolean): string[];
  /** The sprites, with a move that is being prepared. */
  show(position: P): Sprite[];
}

interface Variant {
  diagonal: boolean;
  /** Empty for the blank last, "blank-first", "spiral", or a board with a slash between its rows. */
  tileGoal: string;
  script?: ScriptArt;
}

/** A designer's own game, as far as a page knows it. Objects are numbered by their sprites. */
interface ScriptArt {
  sprites: { d: string; fill: string }[][];
  legend: { symbol: string; name: string; objects: number[] }[];
  backdrop: string;
  hasAction: boolean;
}

/** A position of such a game: the objects in each cell, in reading order. */
interface Scene {
  cells: number[][];
  won: boolean;
}

interface Game {
  title: string;
  help: string;
  /** What to say before the help, if the goal is not the usual one. */
  describeGoal?(variant: Variant): string;
  separator: string;
  hasPushes: boolean;
  start(rows: string[], variant: Variant): Position;
  hand(variant: Variant): Hand;
}

interface Level {
  key: string;
  title: string;
  board: string[];
  grade?: string;
  difficulty?: string;
  author?: string;
  solution?: string;
  defect?: string;
}

interface Suite {
  game: string;
  title: string;
  variant: Variant;
  served: boolean;
  levels: Level[];
}

/** An attempt as it is kept. */
interface Saved {
  token: string;
  moves: string;
  helped: boolean;
}

interface Standing {
  best?: number;
  attempt?: Saved;
}

interface LevelRecord {
  moves: number;
  /** Null for the solver. */
  holder: string | null;
}

interface Progress {
  /** The key of the level that was played last. */
  last?: string;
  standing(level: Level): Standing;
  /** `wonIn` counts the moves of an attempt that has won. */
  save(level: Level, attempt: Saved, wonIn?: number): void;
}

type Advice =
  | { status: "solvable"; solution: string }
  | { status: "unsolvable"; undo_to: number | null; certain: boolean }
  | { status: "unknown"; reason: string };
