/** What each page needs before it can be shown, and its view. Features meet only here. */

import type { VNode } from "preact";
import { LessonPage } from "../features/lesson/page.tsx";
import type { PracticeCode } from "../features/lesson/practice-section.tsx";
import type { Presenter } from "../features/lesson/presenter.ts";
import { loadStill } from "../features/lesson/still-figure.tsx";
import type { ExportedAssignment } from "../formats/assignment.ts";
import type { Page } from "../formats/content.ts";
import { FIGURE_STEP, LAB, type Link, TEACH, WORK } from "../formats/link.ts";
import type { Visit } from "../platform/history.ts";
import { Lazy } from "../platform/lazy.ts";
import { proseOf } from "../state/course.ts";
import { solver, wholeSolver } from "../state/solver.ts";
import { loadEditorIfAtHand } from "../ui/editor/lazy-editor.tsx";

export interface RouteProps {
  page: Page;
  visit: Visit;
  presenter: Presenter;
  exported: ExportedAssignment | undefined;
}

export interface Route {
  view: (props: RouteProps) => VNode;
  /** Whether the view stays for another address of the same page. Otherwise it is made anew. */
  followsVisits?: boolean;
}

const loadExercises = (): Promise<void> =>
  import("../state/homework/exercises.ts").then((code) => code.loadExercises());

const practice: PracticeCode = new Lazy(async () => {
  const [{ Practice }] = await Promise.all([
    import("../features/homework/practice.tsx"),
    loadExercises(),
    loadEditorIfAtHand(),
  ]);
  return Practice;
});

const LESSON: Route = {
  view: ({ page, visit, presenter }) => (
    <LessonPage page={page} visit={visit} presenter={presenter} practice={practice} />
  ),
  followsVisits: true,
};

export async function loadRoute(page: Page, link: Link): Promise<Route> {
  if (page.id === LAB) {
    const [{ LaboratoryPage }, { TableImport }] = await Promise.all([
      import("../features/laboratory/page.tsx"),
      import("../features/table-import/table-import.tsx"),
      solver.load(),
      loadEditorIfAtHand(),
    ]);
    return { view: ({ visit }) => <LaboratoryPage visit={visit} TableImport={TableImport} /> };
  }
  if (page.id === TEACH) {
    const [{ TeachPage, loadStep }] = await Promise.all([
      import("../features/teach/page.tsx"),
      loadExercises(),
      wholeSolver.load(),
    ]);
    await loadStep(link.step);
    return { view: ({ visit }) => <TeachPage visit={visit} /> };
  }
  if (page.id === WORK && link.step === FIGURE_STEP) {
    const [{ LinkedFigure }] = await Promise.all([import("../features/homework/linked-figure.tsx"), solver.load()]);
    return { view: ({ visit }) => <LinkedFigure hash={visit.hash} /> };
  }
  if (page.id === WORK) {
    const [{ WorkPage }] = await Promise.all([
      import("../features/homework/work-page.tsx"),
      loadExercises(),
      loadEditorIfAtHand(),
    ]);
    return { view: ({ visit, exported }) => <WorkPage visit={visit} exported={exported} /> };
  }
  const step = link.step ?? page.steps[0]?.id ?? "";
  await Promise.all([proseOf(page.id).load(), loadStill({ page: page.id, step })]);
  return LESSON;
}
