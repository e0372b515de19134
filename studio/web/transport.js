// Whom the page asks: the server that it came from, or the engine that it carries.
import { ask } from "../../play/web/api.js";
import { byId } from "../../play/web/dom.js";
import { LocalStudio } from "./local/local_studio.js";

/** @type {CarriedEngine | null} */
export const carriedEngine = JSON.parse(byId("engine").textContent ?? "");
export const localStudio = carriedEngine && new LocalStudio(carriedEngine);

/** Throws Refusal. @param {string} route @param {object} [body] @returns {Promise<any>} */
export function askStudio(route, body) {
  return localStudio ? localStudio.ask(route, body ?? {}) : ask(route, body);
}
