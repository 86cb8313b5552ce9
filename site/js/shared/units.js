/** The reader's units, which every page remembers. Python does the converting. */
import { fill, h } from "./dom.js";

const KEY = "gcadd-units";
/** As `gcadd.display.CHOICES`. */
const CHOICES = {
  Temperature: ["K", "°C"],
  Pressure: ["Pa", "kPa", "mbar", "bar", "mmHg"],
  Energy: ["kJ", "kcal"],
  Solubility: ["mol/L", "g/L"],
};

let chosen = stored();

/** A browser may refuse storage, and then the choice lasts as long as the page. */
function stored() {
  try {
    const known = Object.values(CHOICES).flat();
    return (localStorage.getItem(KEY) ?? "").split(",").filter((unit) => known.includes(unit));
  } catch {
    return [];
  }
}

export const units = () => chosen;

/**
 * @param {HTMLElement} container
 * @param {() => void} onChange
 */
export function offerUnits(container, onChange) {
  const changed = (/** @type {Event} */ event) => {
    event.stopPropagation(); // they are no part of a form's state
    chosen = [...container.querySelectorAll("select")].map(({ value }) => value);
    try {
      localStorage.setItem(KEY, chosen.join());
    } catch {
      // see `stored`
    }
    onChange();
  };
  const menus = Object.entries(CHOICES).map(([kind, offered]) => {
    const options = offered.map((unit) => h("option", { selected: chosen.includes(unit) }, unit));
    return h("label", {}, `${kind} `, h("select", { class: "ui-field", oninput: changed }, options));
  });
  fill(container, menus).classList.add("ui-units");
}
