import { byId, element, shape } from "../../play/web/dom.js";
import { drawCurve } from "./curve.js";
import { drawBoard } from "./picture.js";
import { Ratings } from "./ratings.js";
import { inputOf, summaryOf, toast } from "./words.js";

/** The list of levels, and its chart. */
export class ShelfView {
  /** @type {WeakMap<Design, HTMLElement>} */
  items = new WeakMap();
  /** @type {WeakMap<Element, string[]>} */
  undrawn = new WeakMap();
  frame = 0;
  dragged = -1;
  /** The id of the level that the list was last scrolled to. */
  shown = -1;

  /** @param {import("./work.js").Work} work */
  constructor(work) {
    this.work = work;
    this.ratings = new Ratings(work);
    // A long shelf is drawn as it is scrolled.
    this.watcher = new IntersectionObserver((entries) => {
      for (const { target } of entries.filter((entry) => entry.isIntersecting)) {
        drawBoard(target.children[0], this.undrawn.get(target) ?? [], work.palette);
        this.watcher.unobserve(target);
      }
    });
    this.ratings.addEventListener("rated", () => this.showSoon());
    work.addEventListener("change", () => this.showSoon());
    this.bindButtons();
    this.show();
  }

  bindButtons() {
    const { work } = this;
    byId("name").oninput = () => work.amend({ title: inputOf("name").value }, "naming");
    byId("name").addEventListener("keydown", (event) => event.key === "Enter" && byId("sheet").focus());
    byId("add").onclick = () => work.add([{}], work.state.levels.length);
    byId("duplicate").onclick = () =>
      work.add([{ ...work.current, title: work.current.title && `${work.current.title} (copy)` }]);
    byId("earlier").onclick = () => work.move(work.place, work.place - 1);
    byId("later").onclick = () => work.move(work.place, work.place + 1);
    byId("delete").onclick = () => {
      work.remove();
      toast("Deleted. Undo brings it back.");
    };
    byId("sort").onclick = () => {
      const rank = (/** @type {Design} */ { board }) =>
        this.ratings.known.get(board)?.verdict.difficulty?.points ?? 1e6;
      work.change([...work.state.levels].sort((first, second) => rank(first) - rank(second)));
    };
  }

  showSoon() {
    if (inputOf("name").value !== this.work.current.title) inputOf("name").value = this.work.current.title;
    this.frame ||= requestAnimationFrame(() => this.show());
  }

  show() {
    this.frame = 0;
    const { levels } = this.work.state;
    const { place, current, palette } = this.work;
    const verdicts = levels.map(({ board }) => this.ratings.known.get(board)?.verdict);
    const twins = this.ratings.twins();
    const items = levels.map((level, i) => {
      const item = this.items.get(level) ?? this.itemFor(level);
      const verdict = verdicts[i];
      const texts = [
        level.title ? `${i + 1}. ${level.title}` : `Level ${i + 1}`,
        verdict ? summaryOf(verdict, palette) : "…",
        twins[i] ?? "",
      ];
      [...item.children[1].children].forEach(
        (line, at) => line.textContent === texts[at] || (line.textContent = texts[at]),
      );
      item.setAttribute("aria-current", `${level === current}`);
      item.className = `shelved ${verdict?.status ?? ""}`;
      return item;
    });
    const list = byId("levels");
    const wanted = new Set(items);
    for (const item of [...list.querySelectorAll("button")].filter((shown) => !wanted.has(shown))) item.remove();
    let next = list.firstElementChild;
    for (const item of items) {
      if (item === next) next = next.nextElementSibling;
      else list.insertBefore(item, next);
    }
    if (this.shown !== current.id)
      list.scrollTo(items[place].offsetLeft - list.clientWidth / 3, items[place].offsetTop - list.clientHeight / 3);
    this.shown = current.id;
    if (inputOf("name").value !== current.title) inputOf("name").value = current.title;
    inputOf("name").placeholder = `Level ${place + 1}`;
    inputOf("earlier").disabled = place === 0;
    inputOf("later").disabled = place === levels.length - 1;
    drawCurve(
      byId("curve"),
      verdicts.map((verdict) => verdict?.difficulty?.score),
      place,
      (chosen) => this.work.select(levels[chosen].id),
    );
  }

  /** @param {Design} level */
  itemFor(level) {
    const lines = element("span", {}, element("b"), element("small"), element("small", { class: "twin" }));
    const item = element("button", { draggable: "true" }, shape("svg", { "aria-hidden": "true" }), lines);
    const place = () => this.work.state.levels.indexOf(level);
    item.onclick = () => this.work.select(level.id);
    item.ondragstart = () => void (this.dragged = place());
    item.ondragend = () => void (this.dragged = -1);
    item.ondragover = (event) => void (this.dragged >= 0 && event.preventDefault());
    item.ondrop = () => this.work.move(this.dragged, place());
    this.items.set(level, item);
    this.undrawn.set(item, level.board);
    this.watcher.observe(item);
    return item;
  }
}
