import { shape } from "../../play/web/dom.js";
import { GRADES } from "../../play/web/grades.js";

const CURVE = { left: 52, width: 180, top: 6, height: 90 };

/**
 * The score of each level, in the shelf's order.
 * @param {Element} svg @param {(number | undefined)[]} scores @param {number} chosen @param {(place: number) => void} choose
 */
export function drawCurve(svg, scores, chosen, choose) {
  const { left, width, top, height } = CURVE;
  const band = height / GRADES.length;
  const bands = GRADES.flatMap((grade, i) => {
    const y = top + height - (i + 1) * band;
    const label = shape("text", { x: left - 5, y: y + band / 2 + 3.5 });
    label.textContent = grade;
    return [shape("rect", { x: left, y, width, height: band - 1 }), label];
  });
  const points = scores.flatMap((score, place) =>
    score === undefined
      ? []
      : { place, cx: left + (width * (place + 0.5)) / scores.length, cy: top + height * (1 - score / 100) },
  );
  const dots = points.map(({ place, cx, cy }) => {
    const dot = shape("circle", {
      cx,
      cy,
      r: place === chosen ? 5 : scores.length > 40 ? 1.5 : 3.5,
      class: place === chosen ? "chosen" : "",
    });
    dot.onclick = () => choose(place);
    return dot;
  });
  svg.replaceChildren(
    ...bands,
    shape("polyline", { points: points.map(({ cx, cy }) => `${cx},${cy}`).join(" ") }),
    ...dots,
  );
}
