/** The theme and the screen's pixel density: the two things, apart from size, that make every chart redraw. */

type Theme = "light" | "dark";

const STORAGE_KEY = "epilab.v1.theme";
const prefersDark = matchMedia("(prefers-color-scheme: dark)");

export const screenChanges = new EventTarget();

let chosen: Theme | undefined;
let isPrinting = false;

export const currentTheme = (): Theme => (isPrinting ? "light" : (chosen ?? (prefersDark.matches ? "dark" : "light")));

function announce(): void {
  document.documentElement.dataset.theme = currentTheme();
  screenChanges.dispatchEvent(new Event("change"));
}

export function toggleTheme(): void {
  chosen = currentTheme() === "dark" ? "light" : "dark";
  announce();
  try {
    localStorage.setItem(STORAGE_KEY, chosen);
  } catch {
    // Where storage is blocked, the choice lasts until the page is closed.
  }
}

/** A query for the present density stops matching when the window moves to another screen, or is zoomed. */
function watchDensity(): void {
  const changed = (): void => {
    watchDensity();
    announce();
  };
  matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", changed, { once: true });
}

export function watchScreen(): void {
  try {
    chosen = (["light", "dark"] as const).find((theme) => theme === localStorage.getItem(STORAGE_KEY));
  } catch {
    // Where storage is blocked, the system's theme serves.
  }
  for (const type of ["beforeprint", "afterprint"]) {
    addEventListener(type, () => {
      isPrinting = type === "beforeprint";
      announce();
    });
  }
  prefersDark.addEventListener("change", announce);
  watchDensity();
  announce();
}
