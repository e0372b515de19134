// Fields for how many of each piece there are to be.
import { element } from "../../play/web/dom.js";
import { capitalized } from "./words.js";

/** @param {HTMLElement} place @param {Palette} palette */
export function addPieceFields(place, palette) {
  for (const name of palette.pieces) {
    const field = element("input", {
      name,
      placeholder: "auto",
      pattern: "\\s*\\d{1,3}(-\\d{1,3})?\\s*",
      title: "A number, or a range such as 2-4",
    });
    place.append(element("label", {}, capitalized(name), field));
  }
}

/** The least and the most of each piece that is given. @param {FormData} form @param {Palette} palette */
export function piecesIn(form, palette) {
  const given = palette.pieces.map((name) => [name, `${form.get(name)}`.trim()]).filter(([, text]) => text);
  return Object.fromEntries(given.map(([name, text]) => [name, `${text}-${text}`.split("-").slice(0, 2).map(Number)]));
}

export function freshSeed() {
  return 1 + Math.floor(Math.random() * 999_999);
}
