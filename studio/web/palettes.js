/** @type {Tool[]} */
const LAST_TOOLS = [
  { name: "Snake", art: "snake", symbol: "S" },
  { name: "You decide", art: "undecided-cell", symbol: "?" },
  { name: "Lock", art: "padlock" },
  { name: "Move", art: "arrows" },
];

/** @type {Record<string, Palette>} */
export const PALETTES = {
  sokoban: {
    wall: "#",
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
