/** @type {Tool[]} */
const LAST_TOOLS = [
  { name: "Snake", art: "snake", symbol: "S" },
  { name: "You decide", art: "undecided-cell", symbol: "?" },
  { name: "Lock", art: "padlock" },
  { name: "Move", art: "arrows" },
];

/** @type {Record<string, Palette>} */
const PALETTES = {
  sokoban: {
    wall: "#",
    floor: " ",
    beyond: " ",
    arts: {
      $: ["box"],
      ".": ["goal"],
      "*": ["goal", "box-home"],
      "@": ["player"],
      "+": ["goal", "player-home"],
      S: ["snake"],
    },
    singles: "@",
    tools: [
      { name: "Wall", art: "wall-cell", symbol: "#" },
      { name: "Floor", art: "floor-cell", symbol: " " },
      { name: "Box", art: "box", symbol: "$" },
      { name: "Goal", art: "goal", symbol: "." },
      { name: "Player", art: "player", symbol: "@" },
      ...LAST_TOOLS,
    ],
    pieces: ["boxes", "snakes"],
    measure: "pushes",
  },
  maze: {
    wall: "%",
    floor: " ",
    beyond: "%",
    arts: { O: ["rock"], K: ["key"], A: ["player"], E: ["exit"], S: ["snake"] },
    singles: "AE",
    tools: [
      { name: "Wall", art: "wall-cell", symbol: "%" },
      { name: "Floor", art: "floor-cell", symbol: " " },
      { name: "Rock", art: "rock", symbol: "O" },
      { name: "Key", art: "key", symbol: "K" },
      { name: "Player", art: "player", symbol: "A" },
      { name: "Exit", art: "exit", symbol: "E" },
      ...LAST_TOOLS,
    ],
    pieces: ["keys", "rocks", "snakes"],
    measure: "cost",
  },
};

/** @param {Setting} setting @returns {Palette} */
export function paletteFor({ game, variant: { script }, ground = {} }) {
  if (!script) return PALETTES[game];
  const { floor = script.legend[0]?.symbol ?? "?", wall = floor } = ground;
  const symbols = script.legend.map(({ symbol }) => symbol);
  const artsOf = (/** @type {number[]} */ objects) => objects.map((object) => `object${object}`);
  const tools = [...new Set([wall, floor, ...symbols])]
    .flatMap((wanted) => script.legend.filter(({ symbol }) => symbol === wanted))
    .map(({ symbol, name, objects }) => ({ name, symbol, art: "backdrop-cell", over: artsOf(objects) }));
  const arts = script.legend.flatMap(({ symbol, objects }) =>
    [symbol.toLowerCase(), symbol.toUpperCase()].map((letter) => [letter, artsOf(objects)]),
  );
  return {
    wall,
    floor,
    isOwn: true,
    beyond: wall,
    arts: Object.fromEntries(arts),
    singles: "",
    tools: [...tools, ...LAST_TOOLS.slice(symbols.includes("?") ? 2 : 1)],
    pieces: [],
    measure: "moves",
  };
}
