/** A file dropped anywhere on a page with a table's door goes to that door. The browser would leave the page for it. */

const takers = new WeakMap<Element, (files: File[]) => void>();

function follow(event: DragEvent): void {
  const door = document.querySelector(".table-door");
  if (!door || !event.dataTransfer?.types.includes("Files")) return;
  door.classList.toggle("over", event.type === "dragover");
  // The model's editor takes what is dropped on it.
  if (event.defaultPrevented) return;
  event.preventDefault();
  if (event.type !== "drop") return;
  door.closest("details")?.setAttribute("open", "");
  door.scrollIntoView({ block: "nearest" });
  takers.get(door)?.([...event.dataTransfer.files]);
}

export function takeDrops(door: Element, take: (files: File[]) => void): void {
  takers.set(door, take);
  for (const kind of ["dragover", "dragleave", "drop"] as const) addEventListener(kind, follow);
}
