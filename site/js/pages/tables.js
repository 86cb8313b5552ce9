/** Sorting, filtering and row links for the tables of build/gcadd_build/pages/tables.py. */

const TERM_PREFIX = "term-";
const MISSING = "–";
const words = new Intl.Collator("en", { numeric: true });

/** @param {Element} wrapper */
export function enhanceTable(wrapper) {
  const table = wrapper.querySelector("table");
  if (!table) return;
  if (wrapper.hasAttribute("data-sortable")) makeSortable(table);
  const input = wrapper.querySelector("input");
  const status = wrapper.querySelector('[role="status"]');
  if (input && status) makeFilterable(table, input, status);
}

/** @param {HTMLTableElement} table */
function makeSortable(table) {
  const body = table.tBodies[0];
  const original = [...body.rows];
  const headings = [...table.rows[0].cells];
  headings.forEach((heading, column) => {
    const button = document.createElement("button");
    button.type = "button";
    button.append(...heading.childNodes);
    heading.append(button);
    button.addEventListener("click", () => {
      const before = heading.getAttribute("aria-sort");
      for (const other of headings) other.removeAttribute("aria-sort");
      if (before === "descending") return body.append(...original);
      heading.setAttribute("aria-sort", before ? "descending" : "ascending");
      body.append(...sorted(original, column, !heading.classList.contains("text"), before ? -1 : 1));
    });
  });
}

/**
 * Rows without a value come last in either direction.
 * @param {HTMLTableRowElement[]} rows
 * @param {number} column
 * @param {boolean} numeric
 * @param {number} direction
 */
function sorted(rows, column, numeric, direction) {
  const keyed = rows.map((row) => {
    const text = row.cells[column].textContent?.trim() ?? "";
    const value = parseFloat(text.replace("−", "-").replaceAll(",", ""));
    return { row, text, value, blank: numeric ? Number.isNaN(value) : text === "" || text === MISSING };
  });
  const filled = keyed.filter(({ blank }) => !blank);
  filled.sort((a, b) => direction * (numeric ? a.value - b.value : words.compare(a.text, b.text)));
  return [...filled, ...keyed.filter(({ blank }) => blank)].map(({ row }) => row);
}

/** @param {string} text */
const plain = (text) => text.toLowerCase().replaceAll("−", "-");

/**
 * A row stays if it has every word typed.
 * @param {HTMLTableElement} table
 * @param {HTMLInputElement} input
 * @param {Element} status
 */
function makeFilterable(table, input, status) {
  const rows = [...table.tBodies[0].rows];
  /** @type {string[] | undefined} */
  let texts;
  const apply = () => {
    texts ??= rows.map((row) => plain([...row.cells].map((cell) => cell.textContent).join(" ")));
    const wanted = plain(input.value).split(/\s+/);
    const kept = texts.map((text) => wanted.every((word) => text.includes(word)));
    rows.forEach((row, index) => (row.hidden = !kept[index]));
    const [shown, all] = [kept.filter(Boolean).length, rows.length].map((n) => n.toLocaleString("en"));
    status.textContent = shown === all ? `${all} rows` : `${shown} of ${all} rows`;
  };
  input.addEventListener("input", apply);
  // The browser restores what was typed when the user comes back to the page.
  addEventListener("pageshow", () => input.value && apply());
}

/** Shows the row that the address names, or says that there is none. */
export function followAnchors() {
  addEventListener("hashchange", showTarget);
  addEventListener("load", showTarget);
}

function showTarget() {
  const id = new URLSearchParams(`id=${location.hash.slice(1).replaceAll("+", "%2B")}`).get("id") ?? "";
  const row = document.getElementById(id);
  const notice = document.getElementById("no-row");
  if (notice) {
    notice.hidden = row !== null || !id.startsWith(TERM_PREFIX);
    notice.querySelector("code")?.replaceChildren(id.slice(TERM_PREFIX.length).replaceAll("_", " "));
    if (!notice.hidden) notice.scrollIntoView({ block: "center" });
  }
  if (!(row instanceof HTMLTableRowElement)) return;
  const input = row.closest(".data-table")?.querySelector("input");
  if (row.hidden && input) {
    input.value = "";
    input.dispatchEvent(new Event("input"));
  }
  row.scrollIntoView({ block: "center" });
}
